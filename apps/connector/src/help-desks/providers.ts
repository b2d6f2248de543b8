import { createHmac } from 'node:crypto';
import { safeEqual } from '@trustedlogin-node/crypto';
import { withQuery } from '@trustedlogin-node/protocol';
import { email } from '@trustedlogin-node/service';
import { z } from 'zod';

export interface Provider {
  id: string;
  name: string;
  signatureHeader: string;
}

export const PROVIDERS: Provider[] = [
  { id: 'helpscout', name: 'Help Scout', signatureHeader: 'x-helpscout-signature' },
  { id: 'freescout', name: 'FreeScout', signatureHeader: 'x-freescout-signature' },
];

const MOST_EMAILS = 20;

/** The same as WordPress's, so that a help desk needs no change when the Connector does. */
export const callbackUrlOf = (publicUrl: string, provider: Provider, accountId: number): string =>
  withQuery(`${publicUrl}/`, {
    trustedlogin: 1,
    action: 'trustedlogin_webhook',
    provider: provider.id,
    ak_account_id: accountId,
  });

/** Over the bytes as they came: parsing and encoding again would change escapes. */
export const isSigned = (body: Buffer, secret: string, signature: unknown): boolean =>
  typeof signature === 'string' &&
  safeEqual(signature.trim(), createHmac('sha1', secret).update(body).digest('base64'));

const payload = z.object({
  customer: z.object({ email: z.unknown().optional(), emails: z.unknown().optional() }),
});

/** The customer's addresses; nothing if the body is not a help desk's. */
export function emailsOf(body: Buffer): string[] | undefined {
  try {
    const { customer } = payload.parse(JSON.parse(body.toString()));
    const given = [customer.emails, customer.email]
      .flat()
      .flatMap((address) => email.safeParse(address).data ?? []);
    return [...new Set(given)].slice(0, MOST_EMAILS);
  } catch {
    return undefined;
  }
}
