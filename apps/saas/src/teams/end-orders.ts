import { notFound } from '@trustedlogin-node/service';
import { sql } from 'kysely';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
/** The `userId` of an order that ends every session. */
export const EVERYONE = '';

export interface Person {
  id: string;
  name: string;
}

/** Ends the sessions that one person, or else anyone, has opened so far, and their logins that are under way. */
export async function orderEnd(tx: Tx, team: Team, person?: Person): Promise<void> {
  // The number is at least the real time. After a restore, a plain counter would repeat numbers that sites already
  // hold.
  const now = Date.now();
  const counted = await tx
    .updateTable('teams')
    .set({ endOrders: sql`case when end_orders < ${now} then ${now} else end_orders + 1 end` })
    .where('id', '=', team.id)
    .returning('endOrders')
    .executeTakeFirst();
  if (!counted) throw notFound('This team has been deleted.');
  const order = { number: counted.endOrders, userName: person?.name ?? '' };
  await tx
    .insertInto('endOrders')
    .values({ teamId: team.id, userId: person?.id ?? EVERYONE, ...order })
    .onConflict((row) => row.columns(['teamId', 'userId']).doUpdateSet(order))
    .execute();
  if (!person) return;
  await tx
    .deleteFrom('tickets')
    .where((eb) => eb.or([eb('userId', '=', person.id), eb('candidates', 'is not', null)]))
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('grants').select('id').whereRef('grants.id', '=', 'grantId').where('teamId', '=', team.id),
      ),
    )
    .execute();
}
