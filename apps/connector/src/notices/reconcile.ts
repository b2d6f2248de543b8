// Keeps the inbox in step with the SaaS. Notices can be lost or unreadable, and a site can give one expiry to the
// SaaS and another in its notice. So the SaaS is asked about every grant that is live here, and its answer wins.

import type { GrantStatus } from '@trustedlogin-node/protocol';
import { expiryInMs, LIMITS, MINUTE_MS, mayLackTheRoute, RemoteError } from '@trustedlogin-node/protocol';
import type { TeamJob } from '@trustedlogin-node/service';
import type { Selectable, Updateable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import type { ConnectorTables } from '../core/tables.ts';
import { apiOf, findTeam, type Team, teamIdsWith } from '../teams/store.ts';
import { ended, hostHashOf, type KnownGrant, knownGrantOf, takeTurn } from './grants.ts';

type Row = Selectable<ConnectorTables['grants']>;
type Changes = Updateable<ConnectorTables['grants']>;

/** Nothing from a SaaS that lacks the route. Any other failure throws, since only a clear answer ends anything. */
const askAbout = (
  connector: Connector,
  team: Team,
  grants: KnownGrant[],
): Promise<GrantStatus[] | undefined> =>
  apiOf(connector, team)
    .statusOf(grants.map(({ secretId }) => secretId))
    .catch((error) => {
      if (error instanceof RemoteError && error.apiCode === 'team_deleted') return [];
      return mayLackTheRoute(error) ? undefined : Promise.reject(error);
    });

function changesTo(
  connector: Connector,
  row: Row,
  grant: KnownGrant,
  status?: GrantStatus,
): Changes | undefined {
  const now = connector.clock();
  // As expired and not as revoked, so that a later extension's notice brings it back.
  if (!status) return { ...ended('expired', now), expiresAt: now };
  const expiresAt = expiryInMs(status.expiresAt);
  // Release 1.1.0 stored no `hostHash`.
  if (expiresAt === row.expiresAt && row.hostHash) return undefined;
  return { expiresAt, sweepAt: expiresAt, hostHash: hostHashOf(connector, grant) };
}

async function reconcileBatch(connector: Connector, team: Team, rows: Row[]): Promise<void> {
  const known = rows.map((row) => ({ row, grant: knownGrantOf(connector, row) }));
  const live = await askAbout(
    connector,
    team,
    known.map(({ grant }) => grant),
  );
  if (!live) return;
  const statuses = new Map(live.map((status) => [status.secretId, status]));
  const due = known.flatMap(({ row, grant }) => {
    const changes = changesTo(connector, row, grant, statuses.get(grant.secretId));
    return changes ? { row, changes } : [];
  });
  if (due.length === 0) return;
  await connector.db.write(async (tx) => {
    await takeTurn(tx, team);
    // Not if a notice has changed it since it was read: that may be newer than this answer.
    for (const { row, changes } of due)
      await tx
        .updateTable('grants')
        .set(changes)
        .where('id', '=', row.id)
        .where('details', '=', row.details)
        .execute();
  });
}

async function reconcile(connector: Connector, accountId: number): Promise<undefined> {
  const team = await findTeam(connector, accountId);
  for (let after = 0; team; ) {
    const rows = await connector.db.read
      .selectFrom('grants')
      .selectAll()
      // Means "live". Testing `state` would make SQLite sort every live grant for each batch.
      .where('details', 'is not', null)
      .where('accountId', '=', accountId)
      .where('id', '>', after)
      .orderBy('id')
      .limit(LIMITS.searchKeys)
      .execute();
    const last = rows.at(-1);
    if (!last) return;
    await reconcileBatch(connector, team, rows);
    after = last.id;
  }
}

export const reconcileJob = (connector: Connector): TeamJob => ({
  name: 'inbox check',
  everyMs: MINUTE_MS,
  teams: () => teamIdsWith(connector, 'connected', 'unchecked', 'failed'),
  runFor: (accountId) => reconcile(connector, accountId),
});
