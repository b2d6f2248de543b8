import * as z from 'zod';
import { identityProof } from './connector-messages.ts';
import { TEXT_LENGTHS } from './limits.ts';
import { DAY_MS, YEAR_10000 } from './time.ts';
import { httpUrl } from './urls.ts';
import { base64, description, hex, secretId } from './values.ts';

/** How long the SaaS holds a notice, and so the oldest that a Connector believes. */
export const NOTICE_MS = 30 * DAY_MS;
export const NOTICES_A_REPLY = 50;

export const sealedNotice = base64(64, 48 * 1024);
/** It travels in a header, since some proxies refuse a DELETE with a body. */
export const sealedRevocation = base64(64, 6 * 1024);

/** What proves that a notice is from the site that made the grant, and for this team. */
const sender = z.object({
  secretId,
  site: httpUrl,
  /** The SHA-256 of the API key. */
  team: hex(64),
  envelope: z.object({ identifier: z.string(), nonce: z.string(), publicKey: z.string() }),
  /** Derived from the identifier, so the SaaS does not know it. */
  token: hex(64),
});

const rights = z.object({
  role: description,
  capabilities: z.array(description).transform((names) => names.slice(0, 100)),
  readOnly: z.boolean(),
  approval: z.boolean(),
});
export type Rights = z.infer<typeof rights>;

const moment = z.int().min(0).lt(YEAR_10000);

/** Each notice holds the grant's whole state, so that they may arrive in any order. Times are Unix seconds. */
const grantNotice = sender.extend({
  kind: z.enum(['granted', 'extended']),
  at: moment,
  expiresAt: moment.nullable(),
  reference: z.string().max(TEXT_LENGTHS.ref),
  message: z.string().max(TEXT_LENGTHS.message),
  diagnostics: z.string().max(TEXT_LENGTHS.diagnostics),
  contact: z.string().max(TEXT_LENGTHS.contact),
  rights,
  /** The name of the tenant that granted access, on a site that has tenants. */
  tenant: description.optional(),
});
export type GrantNotice = z.infer<typeof grantNotice>;

export const anyNotice = grantNotice.or(sender.extend({ kind: z.literal('revoked') }));
export type AnyNotice = z.infer<typeof anyNotice>;

export const waitingReply = z.object({ waiting: z.boolean() });

export const collectRequest = identityProof.extend({
  done: z.array(z.int()).max(NOTICES_A_REPLY).describe('The ids of notices that the Connector has stored'),
});
export type CollectRequest = z.infer<typeof collectRequest>;

const heldNotice = z.object({
  id: z.int(),
  secretId,
  sealed: z.string().nullable().describe('Null where the grant ended on the SaaS, not on its site'),
});
export type HeldNotice = z.infer<typeof heldNotice>;

export const collectReply = z.object({ notices: z.array(heldNotice).max(NOTICES_A_REPLY) });
