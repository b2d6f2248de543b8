// When someone may no longer serve a team, the SaaS is told, and their sessions on its customers' sites end.
import { lacksTheRoute, settleAll } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import { apiOf, listTeams } from '../teams/store.ts';

/** An order waits for as long as its SaaS is down. One team's trouble holds up no other's. */
export async function sendEndOrders(connector: Connector): Promise<undefined> {
  const { db, log } = connector;
  const orders = await db.read.selectFrom('endOrders').selectAll().orderBy('id').execute();
  await settleAll(
    (orders.length > 0 ? await listTeams(connector) : []).map(async (team) => {
      for (const { id, userId, userName } of orders.filter(({ accountId }) => accountId === team.accountId)) {
        await apiOf(connector, team)
          .endSessions({ id: userId, name: userName })
          .catch((error) => {
            if (!lacksTheRoute(error)) throw error;
            log.warn({ accountId: team.accountId, userId }, "this SaaS cannot end a person's open sessions");
          });
        await db.write((tx) => tx.deleteFrom('endOrders').where('id', '=', id).execute());
      }
    }),
  );
}
