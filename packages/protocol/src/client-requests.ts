// What a site sends to the SaaS. The agent uses only the types, and so builds none of these schemas as it loads.
import * as z from 'zod';
import { receipt } from './client-replies.ts';
import { MAX_SESSIONS } from './limits.ts';
import { metaData } from './meta-data.ts';
import { YEAR_10000 } from './time.ts';
import { httpUrl } from './urls.ts';
import { accessKey, base64, description, hex, secretId } from './values.ts';

export const grantRequest = z.object({
  secretId,
  identifier: base64(22, 1024).describe('The identifier, sealed to the vendor'),
  siteUrl: httpUrl,
  publicKey: z.string().max(256).optional().describe('The API key'),
  accessKey,
  wpUserId: z.union([z.number(), z.string().max(256)], 'must be a number').nullish(),
  expiresAt: z
    .union(
      [
        z.int().min(0, 'must not be negative').lt(YEAR_10000, 'must be in seconds, not milliseconds'),
        z.literal(false),
        z.null(),
      ],
      'must be Unix seconds, or false for never',
    )
    .describe('Unix seconds; false, null and 0 mean never'),
  version: z.string().max(64).nullish(),
  nonce: hex(48),
  clientPublicKey: hex(64),
  metaData: metaData.nullish(),
});
export type GrantRequest = z.infer<typeof grantRequest>;

/** The body of both `verify-identifier` and `report-brute-force`. */
export const visitReport = z.object({
  timestamp: z.number(),
  user_agent: description,
  user_ip: description,
  site_url: httpUrl,
});
export type VisitReport = z.infer<typeof visitReport>;

export const sessionsRequest = z.object({
  sessions: z
    .array(
      z.object({
        id: z.string().max(64).describe("The site's own name for the session"),
        name: description,
        receipt: receipt.optional().describe('As verify-identifier gave it'),
      }),
    )
    .max(MAX_SESSIONS),
});

export type SessionsRequest = z.infer<typeof sessionsRequest>;

export const attemptReport = z.object({
  code: z.enum(['login_failed', 'security_check_failed'], 'must be login_failed or security_check_failed'),
  detailed_reason: description,
  client_site_url: httpUrl,
  attempted_at: description,
  client_user_agent: description,
  client_ip: description,
  identifier_hash: description,
});
export type AttemptReport = z.infer<typeof attemptReport>;

/** The `detailed_reason` values that our agent reports. */
export type FailureReason =
  | 'access_expired'
  | 'access_revoked'
  | 'wrong_identifier'
  | 'lockdown'
  | 'no_ticket'
  | 'stale_pass'
  | 'pass_required'
  | 'paused'
  | 'saas_refused'
  | 'saas_unreachable'
  | 'cross_site'
  | 'denied'
  | 'request_lapsed'
  | 'site_error';
