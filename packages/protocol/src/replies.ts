import type { z } from 'zod';
import { RemoteError } from './errors.ts';
import type { Reply } from './http.ts';

export const SAAS = 'The SaaS';

export const JSON_HEADERS = { accept: 'application/json', 'content-type': 'application/json' };

function parseJson(text: string): unknown {
  try {
    // PHP sites often send a byte-order mark first.
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

const notTheApi = (service: string, { status }: Reply) =>
  new RemoteError(
    'bad_reply',
    `${service} answered HTTP ${status}, but not as its API does. A firewall or proxy may be in the way.`,
    status,
  );

/** The body of a successful reply. Anything else becomes a `RemoteError` that quotes none of it. */
export function readReply<T>(service: string, reply: Reply, schema: z.ZodType<T>): T {
  const body = parseJson(reply.text);
  if (typeof body !== 'object' || body === null) throw notTheApi(service, reply);
  const failed = 'error' in body || 'errors' in body;

  if (reply.status >= 400 && (failed || 'message' in body)) {
    const sent = 'error' in body ? body.error : undefined;
    const code = typeof sent === 'string' && /^[a-z_]{1,30}$/.test(sent) ? sent : undefined;
    const message = `${service} refused the request with HTTP ${reply.status}${code ? ` (${code})` : ''}.`;
    throw new RemoteError('refused', message, reply.status, code);
  }
  const parsed = reply.status < 300 && !failed ? schema.safeParse(body) : undefined;
  if (!parsed?.success) throw notTheApi(service, reply);
  return parsed.data;
}

/** A header that carries percent-encoded text. */
export function readTextHeader(reply: Reply, name: string): string | undefined {
  const value = reply.headers[name];
  try {
    return typeof value === 'string' ? decodeURIComponent(value) : undefined;
  } catch {
    return undefined;
  }
}
