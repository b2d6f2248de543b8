import type { User } from '@trustedlogin-node/service';
import type { Tx } from './tables.ts';
/** Call it in the transaction that takes the right away, so that neither can exist without the other. */
export async function queueEndOrders(tx: Tx, person: User, accountIds: number[]): Promise<void> {
  const rows = accountIds.map((accountId) => ({ accountId, userId: person.id, userName: person.name }));
  if (rows.length > 0) await tx.insertInto('endOrders').values(rows).execute();
}
