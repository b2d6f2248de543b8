import * as z from 'zod';
import { isRefusal } from './errors.ts';
import { HEADERS } from './headers.ts';
import type { Reply } from './http.ts';
import { type Call, send } from './http.ts';
import { JSON_HEADERS, readReply, SAAS } from './replies.ts';
import { parseUrl, withQuery } from './urls.ts';
import { hex } from './values.ts';

export const PUBLIC_KEY_ROUTE = '/trustedlogin/v1/public_key';
export const SIGNATURE_KEY_ROUTE = '/trustedlogin/v1/signature_key';

export const publicKeyReply = z.object({ publicKey: hex(64) });

const signatureKeyReply = z.object({ signatureKey: hex(64) });

const MAX_REDIRECTS = 3;

const get = (call: Omit<Call, 'method'>) =>
  send({ ...call, method: 'GET', headers: { accept: 'application/json' }, maxBytes: 256 * 1024 });

/** The form that works on WordPress whatever its permalink setting. */
export function publicKeyUrlOf(website: string): string {
  const { origin, pathname } = new URL(website);
  return withQuery(`${origin}${pathname.replace(/\/*$/, '/')}`, { rest_route: PUBLIC_KEY_ROUTE });
}

export interface VendorKey {
  publicKey: string;
  /** Its Connector collects sealed notices. The vendor says so itself, so no SaaS can deny it. */
  takesNotices: boolean;
  /** The grant that `?grant=` names is in its inbox. */
  listed: boolean;
}

/** Vendors' websites redirect to `www.` and the like. A redirect may stay on its origin or go to HTTPS. */
export async function fetchVendorPublicKey(keyUrl: string, timeoutMs: number): Promise<VendorKey> {
  const service = "The vendor's website";
  let url = new URL(keyUrl);
  for (let redirects = 0; ; redirects++) {
    const reply = await get({ service, url: url.href, timeoutMs });
    const { location } = reply.headers;
    const next = location ? parseUrl(location, url) : undefined;
    const follow = reply.status >= 300 && reply.status < 400 && redirects < MAX_REDIRECTS;
    if (follow && next && (next.origin === url.origin || next.protocol === 'https:')) url = next;
    else {
      const notices = reply.headers[HEADERS.notices];
      const { publicKey } = readReply(service, reply, publicKeyReply);
      return {
        publicKey: publicKey.toLowerCase(),
        takesNotices: notices !== undefined,
        listed: notices === 'listed',
      };
    }
  }
}

/** The key that the SaaS signs envelopes with; nothing if it has no such route. */
export async function fetchEnvelopeSigningKey(saasUrl: string): Promise<string | undefined> {
  const url = `${saasUrl}/envelope-signing-pubkey`;
  const reply = await send({
    service: SAAS,
    url,
    method: 'GET',
    headers: JSON_HEADERS,
    timeoutMs: 5000,
  });
  if (reply.status === 404 || reply.status === 405) return undefined;
  try {
    return readReply(SAAS, reply, publicKeyReply).publicKey.toLowerCase();
  } catch (error) {
    // Some APIs ask for credentials before they look for the route.
    if (isRefusal(error, 401, 403)) return undefined;
    throw error;
  }
}

/** The same site's other way to its REST routes. A WordPress without pretty permalinks has no `/wp-json/`. */
function otherFormOf(apiEndpoint: string): string | undefined {
  const [, site, form] = /^(.*?)\/(?:index\.php\/?)?(wp-json|\?rest_route=)\/$/.exec(apiEndpoint) ?? [];
  return site && `${site}/${form === 'wp-json' ? 'index.php?rest_route=' : 'wp-json'}/`;
}

export async function fetchVendorSignatureKey(apiEndpoint: string, publicOnly: boolean): Promise<string> {
  const service = 'The Connector';
  const ask = (endpoint: string, timeoutMs: number) =>
    get({ service, url: endpoint + SIGNATURE_KEY_ROUTE.slice(1), timeoutMs, publicOnly });
  const keyIn = (reply: Reply) => readReply(service, reply, signatureKeyReply).signatureKey;
  // Together shorter than the five seconds that the Connector itself waits for the envelope.
  const reply = await ask(apiEndpoint, 3000);
  try {
    return keyIn(reply);
  } catch (error) {
    const other = otherFormOf(apiEndpoint);
    if (!other || reply.status >= 500) throw error;
    return ask(other, 1500)
      .then(keyIn)
      .catch(() => Promise.reject(error));
  }
}
