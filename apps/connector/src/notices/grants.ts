// The grants that notices have told of.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Ending, GrantNotice, Rights } from '@trustedlogin-node/protocol';
import { cut, DAY_MS, NOTICE_MS } from '@trustedlogin-node/protocol';
import { claimDue, claimProperty, SWEEP_BATCH } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';
import type { Team } from '../teams/store.ts';
import { listTeams } from '../teams/store.ts';
import { tenantNameOf } from './tenant.ts';

/** Longer than any notice is believed, so that an old one cannot bring an ended grant back. */
const REMEMBER_MS = NOTICE_MS + DAY_MS;

type Row = Selectable<ConnectorTables['grants']>;

export interface Details
  extends Pick<GrantNotice, 'secretId' | 'reference' | 'message' | 'diagnostics' | 'contact' | 'rights'> {
  siteUrl: string;
  tenant: string;
  /** When the Connector heard of it. A site's own clock is only a claim. */
  heardAt: number;
}

export type KnownGrant = Details & Pick<Row, 'id' | 'accountId' | 'grantHash' | 'expiresAt' | 'dismissed'>;

const contextOf = CONNECTOR_TABLES.grants.encrypted.details;

/** The longest host name that DNS allows, with a port. */
export const HOST_LENGTH = 260;
const ROLE_LENGTH = 100;
const CAPABILITIES_LENGTH = 500;

/** The protocol lets these be far longer than any real site's. */
export function boundedRights({ role, capabilities, ...rest }: Rights): Rights {
  const all = capabilities.join(', ');
  const fits = all.length <= CAPABILITIES_LENGTH;
  return {
    ...rest,
    role: cut(role, ROLE_LENGTH),
    capabilities: fits ? capabilities : [`${cut(all, CAPABILITIES_LENGTH - 1)}…`],
  };
}

/** The SaaS charges a notice at its deflated size, so it is kept at that size. */
const packed = (details: Details) => deflateRawSync(JSON.stringify(details)).toString('base64');

const unpacked = (text: string): Details =>
  JSON.parse(text.startsWith('{') ? text : inflateRawSync(Buffer.from(text, 'base64')).toString());

export const encryptDetails = (
  { masterKey }: Connector,
  place: Pick<Row, 'accountId' | 'grantHash'>,
  details: Details,
): string => masterKey.encrypt(contextOf(place), packed(details));

export const knownGrantOf = ({ masterKey }: Connector, row: Row): KnownGrant => {
  const { id, accountId, grantHash, expiresAt, dismissed } = row;
  const details = unpacked(masterKey.decrypt(contextOf(row), row.details ?? ''));
  return {
    ...details,
    tenant: tenantNameOf(details),
    rights: boundedRights(details.rights),
    id,
    accountId,
    grantHash,
    expiresAt,
    dismissed,
  };
};

/** By the host name alone, since a port or a path is easy to vary. */
export const hostHashOf = (
  { masterKey }: Connector,
  { accountId, siteUrl }: Pick<KnownGrant, 'accountId' | 'siteUrl'>,
): string => masterKey.hash(`host ${accountId}`, new URL(siteUrl).hostname.replace(/\.$/, ''));

/** "#1048" and "1048" are one ticket. */
export const referenceHashOf = ({ masterKey }: Connector, reference: string): string =>
  masterKey.hash('reference', reference.trim().replace(/^#/, '').toLowerCase());

export const contactHashOf = ({ masterKey }: Connector, contact: string): string =>
  masterKey.hash('contact', contact.normalize().toLowerCase());

/** Expiry holds from its very moment, whether or not the sweep has been by. */
export const liveGrants = ({ db, clock }: Connector) =>
  db.read
    .selectFrom('grants')
    .where('state', '=', 'live')
    .where((eb) => eb.or([eb('expiresAt', 'is', null), eb('expiresAt', '>', clock())]));

export const ended = (state: Ending, now: number) => ({
  state,
  details: null,
  hostHash: null,
  tenantHash: null,
  referenceHash: null,
  contactHash: null,
  sweepAt: now + REMEMBER_MS,
});

/** Instances that change one team's grants together take turns. */
export const takeTurn = (tx: Tx, { accountId }: Team) => claimProperty(tx, `notices_lock ${accountId}`, '');

/** Deletes what the customer wrote once a grant has expired. */
export async function endExpiredGrants({ db, clock }: Connector): Promise<boolean> {
  const now = clock();
  const due = (queries: Tx) =>
    queries
      .selectFrom('grants')
      .select('id')
      .where('sweepAt', '<=', now)
      .where('details', 'is not', null)
      .limit(SWEEP_BATCH);
  const swept = await claimDue(db, due, (tx, ids) =>
    tx.updateTable('grants').set(ended('expired', now)).where('id', 'in', ids).returning('id').execute(),
  );
  return swept.length > 0;
}

/** Whether the grant is in the inbox, where staff find it without its key. `undefined` if no notice has told of it. */
export async function isListed(connector: Connector, grantHash: string): Promise<boolean | undefined> {
  const rows = await connector.db.read
    .selectFrom('grants')
    .select(['accountId', 'state', 'dismissed'])
    .where('grantHash', '=', grantHash)
    .execute();
  if (rows.length === 0) return undefined;
  const teams = await listTeams(connector);
  return rows.some(
    ({ accountId, state, dismissed }) =>
      state === 'live' && !dismissed && teams.some((team) => team.inbox && team.accountId === accountId),
  );
}
