// The ledger's stored format, and the questions that are asked of one.
import { DAY_MS, hasPassed, MINUTE_MS } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { Settings } from '../config/settings.ts';
import { facts } from '../credentials/facts.ts';
import type { GrantInfo } from '../host.ts';

const userId = z.union([z.string(), z.number()]);
const explained = z.array(z.tuple([z.string(), z.string()])).default([]);

export const tenant = z.object({
  id: userId,
  name: z.string(),
  origin: z.string().optional(),
  adminPath: z.string().optional(),
});

/** Someone whose login has passed every check. `receipt` is the SaaS's, by which it tells whether the vendor has ended it. */
const entrant = z.object({
  name: z.string(),
  receipt: z.string().optional(),
  address: z.string(),
  userAgent: z.string(),
  /** The name came in a pass. */
  vouched: z.boolean().optional(),
  reason: z.string().optional(),
  approvedBy: z.string().optional(),
});

/** A login that waits for the customer. `tokenHash` is of the cookie that its browser was given. */
const loginRequest = entrant.extend({
  tokenHash: z.string(),
  until: z.number(),
  denied: z.boolean().optional(),
});

/** A session that release 1.0.0 stored has only a name. */
const session = entrant.pick({ name: true, receipt: true, reason: true }).extend({
  tokenHash: z.string(),
  address: z.string().optional(),
  startedAt: z.number().optional(),
  seenAt: z.number().optional(),
});

export const grant = z.object({
  id: z.string(),
  /** `pending` until the SaaS and the host have both accepted it; `abandoned` if they never did. */
  state: z.enum(['pending', 'active', 'revoked', 'expired', 'abandoned']),
  /** The login URL that it was made for. Under any other it opens nothing. */
  site: z.string(),
  /** For a tenant's grant: the tenant, the site's own login URL, and the grant page that its admin used. */
  tenant: tenant.optional(),
  home: z.string().optional(),
  pageUrl: z.string().optional(),
  secretId: z.string(),
  endpointHash: z.string(),
  identifierHash: z.string(),
  /** The public key that its passes are signed for. A grant of release 1.0.0 has none. */
  passKey: z.string().optional(),
  usedPasses: z.array(z.object({ id: z.string(), at: z.number() })).default([]),
  /** All that extending has to post again, encrypted. Gone once the grant ends. */
  posted: z.string().optional(),
  /** The SaaS's webhook URL for clients, encrypted. */
  webhookUrl: z.string().optional(),
  /** Its first notice and the key that it was sealed to, encrypted, for an extension's. Gone once the grant ends. */
  notice: z.string().optional(),
  /** The notice of its revocation, sealed in advance, since revoking must need neither the vendor nor the site's secret. */
  lastNotice: z.string().optional(),
  createdAt: z.number(),
  expiresAt: z.number().nullable(),
  endedAt: z.number().optional(),
  /** The login URLs, other than its own, where an admin has said to forget it. */
  forgottenAt: z.array(z.string()).optional(),
  grantedBy: z.object({ id: userId, name: z.string() }),
  /** The language that they granted in, where the agent follows its readers. */
  locale: z.string().optional(),
  /** Tells a second click from a different request. */
  choicesHash: z.string().optional(),
  email: z.string(),
  role: z.string(),
  baseRole: z.string(),
  capabilities: z.array(z.string()),
  /** Capabilities, each with the reason that the customer saw. */
  added: explained,
  removed: explained,
  readOnly: z.boolean(),
  approval: z.boolean().default(false),
  /** A grant of release 1.0.0 has none. */
  idleMinutes: z.number().optional(),
  reference: z.string().nullable(),
  userId: userId.nullable(),
  sessions: z.array(session),
  requests: z.array(loginRequest).default([]),
  /** What is still to be undone elsewhere after the grant has ended. */
  owed: z.object({ saas: z.boolean(), user: z.boolean() }),
  /** It goes, with its trail, as soon as nothing is owed. */
  erasing: z.boolean().optional(),
});

export const ledger = z.object({
  version: z.literal(3),
  salt: z.string(),
  grants: z.array(grant),
  /** What version 2 knew of the host's credentials, until the sweep has moved it to their log. */
  earlier: z.array(facts).optional(),
  /** Erased grants, whose trails are dropped once more at `until`: a request that was cut may still add its status. */
  erased: z.array(z.object({ id: z.string(), until: z.number() })).optional(),
  /** In the site's own ledger: there are tenants' ledgers beside it. */
  hasTenants: z.boolean().optional(),
});

export type Grant = z.infer<typeof grant>;
export type Entrant = z.infer<typeof entrant>;
export type LoginRequest = z.infer<typeof loginRequest>;
export type StoredSession = z.infer<typeof session>;

/** One vendor's grants on this site, or for one of its tenants, newest first. For each address, at most one is pending or active. */
export type Ledger = z.infer<typeof ledger>;

/** Where and when a question about the ledger is asked. */
export interface Here {
  settings: Pick<Settings, 'loginUrl'>;
  clock(): number;
}

export const isFromHere = ({ settings }: Pick<Here, 'settings'>, { site, home = site }: Grant): boolean =>
  home === settings.loginUrl;

/** Whether the grant works at the address that made it, which may not be this one. */
export const isInForce = ({ state, expiresAt }: Grant, now: number): boolean =>
  state === 'active' && !hasPassed(expiresAt, now);

export const liveGrant = (here: Here, { grants }: Ledger): Grant | undefined =>
  grants.find((grant) => isFromHere(here, grant) && isInForce(grant, here.clock()));

/** A session ends at its idle time, even before the sweep removes it. */
export const openSessionsOf = ({ sessions, idleMinutes }: Grant, now: number): StoredSession[] =>
  sessions.filter(({ seenAt = now }) => !idleMinutes || now - seenAt < idleMinutes * MINUTE_MS);

/** Only the live grant has any, so revocation and expiry end them all at once. */
export function openSessions(here: Here, ledger: Ledger): StoredSession[] {
  const live = liveGrant(here, ledger);
  return live ? openSessionsOf(live, here.clock()) : [];
}

/** Names a session or a waiting login outside the store. */
export const shortIdOf = ({ tokenHash }: { tokenHash: string }): string => tokenHash.slice(0, 16);

export const grantById = ({ grants }: Ledger, id: string): Grant | undefined =>
  grants.find((grant) => grant.id === id);

/** This address's grants that are or once were in force. */
export const history = (here: Here, { grants }: Ledger): Grant[] =>
  grants.filter(
    (grant) => isFromHere(here, grant) && !grant.erasing && !['pending', 'abandoned'].includes(grant.state),
  );

/** In force at another address: the store is a copy, the site has moved, or two sites share it. */
export const grantsElsewhere = (here: Here, { grants }: Ledger): Grant[] =>
  grants.filter(
    (grant) =>
      isInForce(grant, here.clock()) &&
      !isFromHere(here, grant) &&
      !grant.forgottenAt?.includes(here.settings.loginUrl),
  );

/** Each address cleans up after its own grants. After a day, we assume that it is gone, and do it instead. */
export const isOursToClear = (here: Here, grant: Grant): boolean =>
  isFromHere(here, grant) ||
  hasPassed(
    grant.state === 'pending' ? grant.createdAt : (grant.endedAt ?? grant.expiresAt),
    here.clock() - DAY_MS,
  );

export const infoOf = (grant: Grant): GrantInfo => ({
  grantId: grant.id,
  email: grant.email,
  role: grant.role,
  baseRole: grant.baseRole,
  capabilities: [...grant.capabilities],
  readOnly: grant.readOnly,
  expiresAt: grant.expiresAt === null ? null : new Date(grant.expiresAt),
  reference: grant.reference,
  userId: grant.userId,
  ...(grant.tenant && { tenant: { ...grant.tenant } }),
});
