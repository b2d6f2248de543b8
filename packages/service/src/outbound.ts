import { randomBytes } from 'node:crypto';
import { mayBePublic, type Reply, send, toUnixSeconds } from '@trustedlogin-node/protocol';
import { Webhook } from 'standardwebhooks';
import { invalid } from './refusal.ts';
import type { Service } from './service.ts';

/** A URL that a user gave, and the secret by which its server knows that a call is ours. */
export interface SignedTarget {
  url: string;
  secret: string;
}

export const generateSigningSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`;

/** Tells a user at once of a URL that will never be called. The real check is made on each connection. */
export function requireCallable({ settings }: Service, url: string, field: string): void {
  if (settings.allowPrivateNetwork || mayBePublic(new URL(url))) return;
  throw invalid('The URL must be HTTPS at a public address, unless TL_ALLOW_PRIVATE_NETWORK is set.', field);
}

/** Posts JSON, signed in the Standard Webhooks format. */
export function postSigned(
  { settings, clock }: Service,
  { url, secret }: SignedTarget,
  { service, id, body, timeoutMs = 5000 }: { service: string; id: string; body: string; timeoutMs?: number },
): Promise<Reply> {
  const now = clock();
  return send({
    service,
    url,
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': String(toUnixSeconds(now)),
      'webhook-signature': new Webhook(secret).sign(id, new Date(now), body),
    },
    body,
    timeoutMs,
    maxBytes: 256 * 1024,
    publicOnly: !settings.allowPrivateNetwork,
  });
}
