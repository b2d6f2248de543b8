// When someone may no longer serve a team, the SaaS is told, and their sessions on its customers' sites end.

import { isRefusal, lacksTheRoute, SECOND_MS, type TeamCredentials } from '@trustedlogin-node/protocol';
import type { TeamJob } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';
import { apiOf, findTeam } from './store.ts';

async function keysOfRemoved(
  { db, masterKey }: Connector,
  accountId: number,
): Promise<TeamCredentials | undefined> {
  const row = await db.read
    .selectFrom('removedTeams')
    .selectAll()
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  return row && JSON.parse(masterKey.decrypt(CONNECTOR_TABLES.removedTeams.encrypted.keys(row), row.keys));
}

/**
 * An order is kept while the SaaS is down. If it refuses the keys, the order waits for new ones, unless the team is
 * removed.
 */
async function sendFor(connector: Connector, accountId: number): Promise<undefined> {
  const { db, log } = connector;
  const orders = await db.read
    .selectFrom('endOrders')
    .selectAll()
    .where('accountId', '=', accountId)
    .orderBy('id')
    .execute();
  const team = await findTeam(connector, accountId);
  const keys = team ?? (await keysOfRemoved(connector, accountId));
  for (const { id, userId, userName } of orders) {
    const told =
      keys &&
      (await apiOf(connector, keys)
        .endSessions({ id: userId, name: userName })
        .then(
          () => true,
          (error) =>
            lacksTheRoute(error) || (!team && isRefusal(error, 401, 403)) ? false : Promise.reject(error),
        ));
    if (!told) log.warn({ accountId, userId }, "this SaaS cannot end a person's open sessions");
    await db.write((tx) => tx.deleteFrom('endOrders').where('id', '=', id).execute());
  }
  await db.write((tx) =>
    tx
      .deleteFrom('removedTeams')
      .where('accountId', '=', accountId)
      .where('accountId', 'not in', tx.selectFrom('endOrders').select('accountId'))
      .execute(),
  );
}

export const endOrdersJob = (connector: Connector): TeamJob => ({
  name: 'ending sessions',
  everyMs: SECOND_MS,
  async teams() {
    const idsIn = (table: 'endOrders' | 'removedTeams') =>
      connector.db.read.selectFrom(table).select('accountId');
    return (await idsIn('endOrders').union(idsIn('removedTeams')).execute()).map(
      ({ accountId }) => accountId,
    );
  },
  runFor: (accountId) => sendFor(connector, accountId),
});
