import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { MINUTE_MS } from './time.ts';
import { hex, ticketId } from './values.ts';

/** A pass works this long after it is made, and this long before, for clocks that differ. */
export const PASS_MS = 10 * MINUTE_MS;

const text = z.string().max(LIMITS.textLength);

/** What the Connector signs for one login. */
export const passStatement = z.object({
  /** The SHA-256 of the secretId. The secretId itself would let anyone revoke the grant. */
  grant: hex(64),
  site: z.string(),
  person: z.object({ id: text, name: text }),
  reason: text,
  /** Random. It is also the login's ticket at the SaaS. */
  id: ticketId,
  /** Unix seconds. */
  at: z.int(),
});

export type PassStatement = z.infer<typeof passStatement>;

/** What the support user's browser posts to a site that takes passes. */
export const passForm = z.object({ action: z.literal('trustedlogin'), pass: z.string().max(16_384) });

export type PassForm = z.infer<typeof passForm>;
