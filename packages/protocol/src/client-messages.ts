import * as z from 'zod';
import { YEAR_10000 } from './time.ts';
import { httpUrl } from './urls.ts';
import { accessKey, base64, description, hex, metaData, secretId, success } from './values.ts';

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

export const grantReply = success.extend({ webhookUrl: z.string().nullish() });

export const revokeReply = z.object({ success: z.boolean() });

/** The body of both `verify-identifier` and `report-brute-force`. */
export const visitReport = z.object({
  timestamp: z.number(),
  user_agent: description,
  user_ip: description,
  site_url: httpUrl,
});
export type VisitReport = z.infer<typeof visitReport>;

export const MAX_SESSIONS = 50;

export const receipt = z.string().max(4096);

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

export const sessionsReply = z.object({ revoked: z.boolean(), ended: z.array(z.string()) });

export type SessionsReply = z.infer<typeof sessionsReply>;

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

export const attemptId = z.string().regex(/^lpat_[0-9a-f-]{36}$/);

export const attemptReply = z.object({ id: attemptId });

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

/** What the support user's browser posts to the site. */
export const loginForm = z.object({
  action: z.literal('trustedlogin'),
  endpoint: hex(32),
  identifier: z.string().min(1).max(1024),
});
export type LoginForm = z.infer<typeof loginForm>;

export interface ClientWebhook {
  url: string;
  ns: string;
  action: 'created' | 'extended' | 'revoked' | 'logged_in';
  ref?: string | null;
  access_key?: string;
  debug_data?: string;
  ticket?: { message: string };
}

export type PopupMessage =
  | { type: 'granting' | 'revoking' | 'revoked' }
  | { type: 'granted'; key: string; expiration: number | null }
  | { type: 'grant_error'; code: string; message: string };
