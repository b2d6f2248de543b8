import * as z from 'zod';
import { attemptId } from './client-replies.ts';
import { attemptReport } from './client-requests.ts';
import { LIMITS } from './limits.ts';
import { metaData } from './meta-data.ts';
import { YEAR_10000 } from './time.ts';
import { asciiOf } from './typed.ts';
import { httpUrl } from './urls.ts';
import { base64, description, secretId } from './values.ts';

export const accountId = z.preprocess(
  (id) => (typeof id === 'string' ? asciiOf(id) : id),
  z.coerce
    .number('must be a whole number')
    .int('must be a whole number')
    .positive('must be a whole number above 0'),
);

export interface TeamCredentials {
  accountId: number;
  publicKey: string;
  privateKey: string;
}

export const connectRequest = z.object({
  api_endpoint: httpUrl.refine(
    (url) => url.endsWith('/') && !url.includes('#'),
    'must end in a slash, as in /wp-json/ or /index.php?rest_route=/',
  ),
});

export const connectReply = z.object({
  id: z.union([z.number(), z.string()]),
  name: z.string(),
  status: z.string(),
});

export const lookupRequest = z.object({
  searchKeys: z
    .array(z.string().max(256, 'must be at most 256 characters'))
    .max(LIMITS.searchKeys, `must hold at most ${LIMITS.searchKeys} keys`),
});

export const lookupReply = z.record(z.string(), z.array(secretId));

/** Why a key that once matched no longer does. */
export const ending = z.enum(['revoked', 'expired']);
export type Ending = z.infer<typeof ending>;

const supportUser = z.object({
  id: z.union([z.number(), z.string().min(1).max(256)], 'must be a number or a short text'),
  name: description,
});

export const endSessionsRequest = z.object({ user: supportUser });

export type EndSessionsRequest = z.infer<typeof endSessionsRequest>;

/** Shows that the caller holds the vendor's keys, and not only the team's. */
export const identityProof = z.object({ nonce: base64(16, 256), signedNonce: base64(1, 256) });

export const envelopeRequest = z.object({ user: supportUser, ...identityProof.shape });
export type EnvelopeRequest = z.infer<typeof envelopeRequest>;

/** Loose, because the signature also covers fields that we do not know. */
export const envelope = z.looseObject({
  identifier: z.string(),
  siteUrl: z.string(),
  publicKey: z.string().describe("The client's one-time public key"),
  nonce: z.string(),
  metaData: metaData.nullish(),
  signature: z.string().nullish(),
});
export type Envelope = z.infer<typeof envelope>;

export interface FetchedEnvelope {
  envelope: Envelope;
  /** By the SaaS's word, if it gives one. */
  grantedAt?: number;
}

export const statusRequest = z.object({ secretIds: z.array(secretId).max(LIMITS.searchKeys) });

/** A live grant, by the SaaS's word. */
const grantStatus = z.object({
  secretId,
  siteUrl: httpUrl,
  expiresAt: z.int().min(0).lt(YEAR_10000).nullable().describe('Unix seconds'),
  present: z.array(description).describe('Who the site last said is logged in'),
  proved: z.boolean().optional().describe('Its site has confirmed a login, or has the host key'),
});
export type GrantStatus = z.infer<typeof grantStatus>;

export const statusReply = z.object({ grants: z.array(grantStatus) });

export const storedAttempt = attemptReport.extend({ id: attemptId });
export type StoredAttempt = z.infer<typeof storedAttempt>;
