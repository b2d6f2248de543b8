import { send } from '@trustedlogin-node/protocol';

/** For the OpenID libraries, since Node's own `fetch` knows no proxy and hides why it failed. */
export async function providerFetch(
  url: string,
  init: { method: string; headers: Headers | Record<string, string>; body?: unknown },
): Promise<Response> {
  const { status, headers, text } = await send({
    service: 'The identity provider',
    url,
    method: init.method,
    headers: Object.fromEntries(new Headers(init.headers)),
    body: init.body ? String(init.body) : undefined,
    timeoutMs: 5000,
  });
  const pairs = Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]);
  return new Response(text || null, { status, headers: pairs });
}
