import type { Queries } from '@trustedlogin-node/database';
import type { Bit, ServiceTables } from '@trustedlogin-node/service';
import { afterRetention, atExpiry, type Described } from '@trustedlogin-node/service';
import type { Generated } from 'kysely';

export interface ConnectorTables extends ServiceTables {
  /** The one with the highest `rank` is published and signs; all of them open envelopes. */
  vendorKeys: { keyId: string; material: string; rank: number; addedAt: number };
  teams: {
    accountId: number;
    name: string;
    /** Encrypted JSON: the team's keys and settings. */
    secrets: string;
    /** A JSON list. */
    approvedRoles: string;
    status: 'unchecked' | 'connected' | 'failed';
    statusDetail: string;
  };
  /** `edition` numbers the upload that a row came with. */
  licenses: { accountId: number; edition: number; emailHash: string; license: string };
  /** People whose sessions the SaaS has yet to be told to end. */
  endOrders: { id: Generated<number>; accountId: number; userId: number; userName: string };
  /** A removed team's keys, encrypted, for as long as one of its `endOrders` still needs them. */
  removedTeams: { accountId: number; keys: string; expiresAt: number };
  activity: {
    id: Generated<number>;
    at: number;
    userName: string;
    userEmail: string;
    accountId: number;
    teamName: string;
    siteUrl: string;
    reference: string;
    /** Encrypted: the customer's message and diagnostics. */
    notes: string;
    reason: Generated<string>;
    /** The tenant's name, or empty for a site without tenants. */
    tenant: Generated<string>;
  };
  /** What sealed notices have told of each grant. */
  grants: {
    id: Generated<number>;
    accountId: number;
    grantHash: string;
    /** JSON, deflated unless release 1.1.0 stored it, and encrypted. Gone once the grant has ended. */
    details: string | null;
    hostHash: string | null;
    tenantHash: string | null;
    referenceHash: string | null;
    contactHash: string | null;
    expiresAt: number | null;
    /** When the sweep must end this grant or, once it has ended, forget it. */
    sweepAt: number | null;
    /** A late notice of an extension makes an expired grant live again. A revoked one stays revoked. */
    state: 'live' | 'expired' | 'revoked';
    dismissed: Generated<Bit>;
  };
  secretLinks: {
    id: Generated<number>;
    linkId: string;
    /** The team that asks for a secret; `null` for a link that sends one. */
    accountId: number | null;
    makerId: number;
    makerName: string;
    label: string;
    once: Bit;
    /** One of `PASSPHRASE`. */
    hasPassphrase: 0 | 1 | 2;
    /** Hashes of two values that a browser derives: one from the link's key, and one from that key and the passphrase. */
    linkHash: string;
    proofHash: string;
    guesses: Generated<number>;
    /** A request waits as `asked`, and a secret as `ready`. The rest are endings. */
    state: 'asked' | 'ready' | 'spent' | 'destroyed' | 'guessed' | 'expired';
    /** What the browser encrypted, encrypted once more. Gone at any ending. */
    box: string | null;
    /** JSON: when and from where it was answered and opened. */
    visits: string;
    expiresAt: number;
    /** When the sweep must end this link or, once it has ended, forget it. */
    sweepAt: number;
  };
  /**
   * One row for each signed opening of a help desk's frame. `claims` hashes the customer and ticket first named in
   * it.
   */
  frames: {
    frameHash: string;
    accountId: number;
    provider: string;
    claims: string | null;
    expiresAt: number | null;
  };
  /** New grants that a channel has yet to be told of. */
  announcements: {
    id: Generated<number>;
    accountId: number;
    grantId: number;
    channel: 'slack' | 'email';
    dueAt: number;
    tries: Generated<number>;
  };
}

export type Tx = Queries<ConnectorTables>;

export const CONNECTOR_TABLES = {
  vendorKeys: {
    key: ['keyId'],
    lapses: 'never',
    encrypted: { material: ({ keyId }: { keyId: string }) => `vendor keys ${keyId}` },
  },
  teams: {
    key: ['accountId'],
    lapses: 'never',
    encrypted: { secrets: ({ accountId }: { accountId: number }) => `team ${accountId}` },
  },
  licenses: {
    key: ['accountId', 'emailHash', 'license'],
    lapses: 'never',
    encrypted: { license: () => 'license' },
  },
  activity: { key: ['id'], lapses: afterRetention, encrypted: { notes: () => 'activity notes' } },
  endOrders: { key: ['id'], lapses: 'never' },
  removedTeams: {
    key: ['accountId'],
    lapses: atExpiry,
    encrypted: { keys: ({ accountId }: { accountId: number }) => `removed team ${accountId}` },
  },
  grants: {
    key: ['id'],
    lapses: { column: 'sweepAt', only: ['state', ['expired', 'revoked']] },
    encrypted: {
      details: ({ accountId, grantHash }: { accountId: number; grantHash: string }) =>
        `grant ${accountId} ${grantHash}`,
    },
  },
  announcements: { key: ['id'], lapses: 'never' },
  secretLinks: {
    key: ['id'],
    lapses: { column: 'sweepAt', only: ['state', ['spent', 'destroyed', 'guessed', 'expired']] },
    encrypted: { box: ({ linkId }: { linkId: string }) => `secret link ${linkId}` },
  },
  frames: { key: ['frameHash'], lapses: atExpiry },
} satisfies Described<Omit<ConnectorTables, keyof ServiceTables>>;
