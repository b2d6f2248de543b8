import { publicKeyReply, signatureKeyReply } from './connector-messages.ts';
import { type Call, send } from './http.ts';
import { readReply } from './replies.ts';
import { withQuery } from './urls.ts';

export const PUBLIC_KEY_ROUTE = '/trustedlogin/v1/public_key';
export const SIGNATURE_KEY_ROUTE = '/trustedlogin/v1/signature_key';

const MAX_REDIRECTS = 3;

const get = (call: Omit<Call, 'method'>) =>
  send({ ...call, method: 'GET', headers: { accept: 'application/json' }, maxBytes: 256 * 1024 });

/** The form that works on WordPress whatever its permalink setting. */
export function publicKeyUrlOf(website: string): string {
  const { origin, pathname } = new URL(website);
  return withQuery(`${origin}${pathname.replace(/\/*$/, '/')}`, { rest_route: PUBLIC_KEY_ROUTE });
}

/** Vendors' websites redirect to `www.` and the like. A redirect may stay on its origin or go to HTTPS. */
export async function fetchVendorPublicKey(keyUrl: string, timeoutMs: number): Promise<string> {
  const service = "The vendor's website";
  let url = new URL(keyUrl);
  for (let redirects = 0; ; redirects++) {
    const reply = await get({ service, url: url.href, timeoutMs });
    const { location } = reply.headers;
    const next = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    const follow = reply.status >= 300 && reply.status < 400 && redirects < MAX_REDIRECTS;
    if (follow && next && (next.origin === url.origin || next.protocol === 'https:')) url = next;
    else return readReply(service, reply, publicKeyReply).publicKey.toLowerCase();
  }
}

export async function fetchVendorSignatureKey(apiEndpoint: string, publicOnly: boolean): Promise<string> {
  const service = 'The Connector';
  // Shorter than the five seconds that the Connector itself waits for the envelope.
  const reply = await get({
    service,
    url: apiEndpoint + SIGNATURE_KEY_ROUTE.slice(1),
    timeoutMs: 3000,
    publicOnly,
  });
  return readReply(service, reply, signatureKeyReply).signatureKey;
}
