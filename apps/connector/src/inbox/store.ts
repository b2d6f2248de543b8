import { setImmediate as nextTurn } from 'node:timers/promises';
import { shownSite } from '@trustedlogin-node/protocol';
import type { Page, PageRequest, User } from '@trustedlogin-node/service';
import { actAs, bit, NEWEST, notFound, pageOf } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import type { KnownGrant } from '../notices/grants.ts';
import { hostHashOf, knownGrantOf, liveGrants } from '../notices/grants.ts';
import { tenantHashOf } from '../notices/tenant.ts';
import type { Team } from '../teams/store.ts';
import { teamsOf } from '../teams/store.ts';

/** How many grants one search decrypts. */
const WINDOW_ROWS = 10_000;
/** So many at a time, so that other requests get their turns. */
const CHUNK_ROWS = 200;

export interface InboxFilter {
  text?: string;
  dismissed?: boolean;
  grantHash?: string;
}

/** The teams that the person serves and that have the inbox on. */
export const inboxTeamsOf = async (connector: Connector, user: User): Promise<Team[]> =>
  (await teamsOf(connector, user)).filter(({ inbox }) => inbox);

const holds = ({ siteUrl, tenant, reference, message, contact }: KnownGrant, text: string) =>
  [siteUrl, shownSite(siteUrl), tenant, reference, message, contact].some((each) =>
    each.toLowerCase().includes(text),
  );

/** Live grants, newest first. What the customer wrote is encrypted, so it is searched here and not by the database. */
export async function listInbox(
  connector: Connector,
  teams: Team[],
  { text = '', dismissed = false, grantHash }: InboxFilter,
  { limit, before = NEWEST }: PageRequest,
): Promise<Page<KnownGrant>> {
  if (teams.length === 0) return { rows: [] };
  const all = liveGrants(connector)
    .selectAll()
    .where(
      'accountId',
      'in',
      teams.map(({ accountId }) => accountId),
    );
  const chosen = grantHash
    ? all.where('grantHash', '=', grantHash)
    : all.where('dismissed', '=', bit(dismissed));
  const size = text ? CHUNK_ROWS : limit + 1;
  const found: KnownGrant[] = [];
  let last = before;
  for (let read = 0; read < WINDOW_ROWS; read += size) {
    const rows = await chosen.where('id', '<', last).orderBy('id', 'desc').limit(size).execute();
    found.push(
      ...rows.map((row) => knownGrantOf(connector, row)).filter((grant) => holds(grant, text.toLowerCase())),
    );
    if (found.length > limit || rows.length < size) return pageOf(found, limit);
    last = rows.at(-1)?.id ?? 0;
    await nextTurn();
  }
  return { rows: found, older: last };
}

export async function findInInbox(
  connector: Connector,
  user: User,
  grantHash: string,
): Promise<{ grant: KnownGrant; team: Team }> {
  const teams = await inboxTeamsOf(connector, user);
  const [grant] = grantHash ? (await listInbox(connector, teams, { grantHash }, { limit: 1 })).rows : [];
  const team = teams.find(({ accountId }) => accountId === grant?.accountId);
  if (!grant || !team)
    throw notFound('That access has ended, or is not in the inbox of a team that you serve.');
  return { grant, team };
}

export async function setDismissed(
  connector: Connector,
  user: User,
  grants: KnownGrant[],
  dismissed: boolean,
): Promise<void> {
  const ids = grants.map(({ id }) => id);
  if (ids.length > 0)
    await actAs(connector, { user }, (tx) =>
      tx
        .updateTable('grants')
        .set({ dismissed: bit(dismissed) })
        .where('id', 'in', ids)
        .execute(),
    );
}

/**
 * Gives a function that counts the live grants which one of `grants` could be mistaken for, itself included. Those
 * are its team's grants at the same host, dismissed or not, except for other tenants'.
 */
export async function countAlike(
  connector: Connector,
  grants: KnownGrant[],
): Promise<(grant: KnownGrant) => number> {
  const hashes = grants.map((grant) => hostHashOf(connector, grant));
  const rows =
    hashes.length > 0
      ? await connector.db.read
          .selectFrom('grants')
          .select(({ fn }) => ['hostHash', 'tenantHash', fn.countAll<number>().as('count')])
          // Only live grants have a `hostHash`. Testing `state` would lead SQLite to the wrong index.
          .where('hostHash', 'in', hashes)
          .where((eb) => eb.or([eb('expiresAt', 'is', null), eb('expiresAt', '>', connector.clock())]))
          .groupBy(['hostHash', 'tenantHash'])
          .execute()
      : [];
  return (grant) => {
    const [host, tenant] = [hostHashOf(connector, grant), tenantHashOf(connector, grant.tenant)];
    return rows
      .filter(
        ({ hostHash, tenantHash }) => hostHash === host && (!tenant || !tenantHash || tenantHash === tenant),
      )
      .reduce((sum, { count }) => sum + count, 0);
  };
}
