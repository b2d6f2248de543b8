import type { Queries } from '@trustedlogin-node/database';
import { DAY_MS, HOUR_MS, NOTICE_MS } from '@trustedlogin-node/protocol';
import type { Bit, ServiceTables } from '@trustedlogin-node/service';
import { afterRetention, atExpiry, type Described, olderThan } from '@trustedlogin-node/service';
import type { Generated, Insertable } from 'kysely';
import type { EventType } from './event-types.ts';

/** Times are milliseconds since 1970. `teamId` is `teams.id`, which unlike an account id is never used again. */
export interface SaasTables extends ServiceTables {
  teams: {
    id: Generated<number>;
    accountId: number;
    name: string;
    apiKeyHash: string;
    bearerHash: string;
    tokenHash: string;
    endpoint: string | null;
    ticketsRequired: Bit;
    passkeysRequired: Generated<Bit>;
    pausedUntil: number;
    /** The number of its newest order to end sessions. */
    endOrders: Generated<number>;
    /** Encrypted JSON: the URL and the signing secret. */
    webhook: string | null;
    /** The URL that sites post their own webhooks to. `null` if it was never set, and empty if it was removed. */
    clientWebhookUrl: string | null;
    /** The key of hosts that the vendor runs itself, and the one that it replaces until that is retired. */
    hostKeyHash: string | null;
    oldHostKeyHash: string | null;
    /** Goes up when the host key is removed, so that the grants made with it no longer count as proved. */
    hostKeyEra: Generated<number>;
    /** The host key's budget: calls a minute to each route, megabytes an hour, and one tenant's share of both. */
    hostCalls: Generated<number>;
    hostMegabytes: Generated<number>;
    tenantPercent: Generated<number>;
    createdAt: number;
  };
  members: { teamId: number; userId: number; role: 'owner' | 'member' };
  grants: {
    id: Generated<number>;
    secretId: string;
    teamId: number;
    keyHash: string;
    state: 'live' | 'revoked' | 'expired';
    siteUrl: string;
    reference: string;
    createdAt: number;
    expiresAt: number | null;
    /** When the sweep must end this grant or, once it has ended, forget it. */
    sweepAt: number | null;
    /** Support has logged in with it, which proves that it is from the site that it names. */
    used: Generated<Bit>;
    /** The team's `hostKeyEra` at the time if it was last posted with the host key, and otherwise 0. */
    hostKeyEra: Generated<number>;
    /** The network that made it, and the one that confirmed its last login. */
    source: Generated<string>;
    loginSource: Generated<string>;
    /** Its site's report has counted towards an automatic pause, which each grant may do only once. */
    hasPaused: Generated<Bit>;
    /** The size of its envelope. */
    bytes: Generated<number>;
    /** The encrypted envelope, or where Vault keeps it. */
    envelope: string | null;
    /** Its site sent a notice with it, so the Connector must also get one when it is revoked. */
    sendsNotices: Generated<Bit>;
    /** JSON: who its site said was logged in, at `presentAt`. */
    present: string | null;
    presentAt: Generated<number>;
  };
  /** Notices that no Connector has collected yet. */
  notices: {
    id: Generated<number>;
    teamId: number;
    secretId: string;
    kind: 'granted' | 'extended' | 'revoked';
    /** What the site sealed, encrypted again with the master key. `null` for a revocation that came with no notice. */
    sealed: string | null;
    at: number;
  };
  nonces: { nonceId: string; expiresAt: number };
  tickets: {
    grantId: number;
    userId: string;
    /** Empty unless the Connector named one. */
    ticketId: string;
    userName: string;
    /**
     * JSON: everyone who may hold this ticket, after a login that did not say whose ticket it used. See
     * `spendTicket`.
     */
    candidates: string | null;
    expiresAt: number;
  };
  /** The newest order to end sessions, for each person. */
  endOrders: { teamId: number; userId: string; userName: string; number: number };
  bruteForceReports: { teamId: number; siteUrl: string; at: number };
  attempts: {
    id: Generated<number>;
    attemptId: string;
    teamId: number;
    grantId: number;
    at: number;
    code: 'login_failed' | 'security_check_failed';
    reason: string;
    siteUrl: string;
    attemptedAt: string;
    userAgent: string;
    address: string;
    identifierHash: string;
  };
  events: {
    id: Generated<number>;
    uid: string;
    teamId: number;
    type: EventType;
    at: number;
    secretId: string;
    siteUrl: string;
    actor: string;
    address: string;
    detail: string;
    /** Its grant was proved at the time. Otherwise anyone could have named that site. */
    proved: Bit;
    /** When to send it to Elasticsearch; `null` once it is there. */
    shipAt: number | null;
  };
  dailyCounts: { teamId: number; day: number; type: EventType; shard: number; count: number };
  outbox: {
    id: Generated<number>;
    kind: 'webhook' | 'destroy_envelope' | 'purge_team';
    teamId: number;
    payload: string;
    dueAt: number;
    tries: Generated<number>;
  };
  deliveries: {
    id: Generated<number>;
    teamId: number;
    at: number;
    eventUid: string;
    type: string;
    tries: number;
    outcome: 'delivered' | 'retrying' | 'failed';
    detail: string;
  };
}

export type Tx = Queries<SaasTables>;

/** How long failed logins and webhook deliveries are kept. */
const RECENT_MS = 30 * DAY_MS;
export const COUNTED_DAYS = 60;

type Own = Omit<SaasTables, keyof ServiceTables>;

/** A table with a `teamId` must say what becomes of a deleted team's rows. A purge deletes them in batches. */
type Deletion = {
  [Name in keyof Own]: Own[Name] extends { teamId: number }
    ? { withTeam: 'purged' | 'cascades' | 'purged with its envelopes' | 'stays' }
    : unknown;
};

type OfGrant = { teamId: number; secretId: string };

export const SAAS_TABLES = {
  teams: {
    key: ['id'],
    lapses: 'never',
    encrypted: { webhook: ({ id }: { id: number }) => `webhook ${id}` },
  },
  members: { key: ['userId', 'teamId'], lapses: 'never', withTeam: 'cascades' },
  grants: {
    key: ['id'],
    lapses: { column: 'sweepAt', only: ['state', ['expired', 'revoked']] },
    withTeam: 'purged with its envelopes',
    encrypted: { envelope: ({ teamId, secretId }: OfGrant) => `envelope ${teamId} ${secretId}` },
  },
  notices: {
    key: ['id'],
    lapses: olderThan('at', NOTICE_MS),
    withTeam: 'purged',
    encrypted: { sealed: ({ teamId, secretId }: OfGrant) => `notice ${teamId} ${secretId}` },
  },
  nonces: { key: ['nonceId'], lapses: atExpiry },
  tickets: { key: ['grantId', 'userId', 'ticketId'], lapses: atExpiry },
  endOrders: { key: ['teamId', 'userId'], lapses: 'never', withTeam: 'cascades' },
  bruteForceReports: { key: ['teamId', 'siteUrl'], lapses: olderThan('at', HOUR_MS), withTeam: 'purged' },
  attempts: { key: ['id'], lapses: olderThan('at', RECENT_MS), withTeam: 'purged' },
  events: { key: ['id'], lapses: { ...afterRetention, inKeyOrder: true }, withTeam: 'purged' },
  dailyCounts: {
    key: ['teamId', 'day', 'type', 'shard'],
    lapses: { column: 'day', cutoff: (now) => Math.floor(now / DAY_MS) - COUNTED_DAYS },
    withTeam: 'purged',
  },
  outbox: { key: ['id'], lapses: 'never', withTeam: 'stays' },
  deliveries: { key: ['id'], lapses: olderThan('at', RECENT_MS), withTeam: 'purged' },
} satisfies Described<Own> & Deletion;

export type EventRow = Required<Omit<Insertable<SaasTables['events']>, 'id'>>;
