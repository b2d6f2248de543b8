import type { Given } from '@trustedlogin-node/database';
import { isPostgres, sharedStatement } from '@trustedlogin-node/database';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { sql } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { EventRow, SaasTables, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

export const CHART_DAYS = 30;

/** On PostgreSQL a day's count is spread over 16 rows, so that concurrent transactions do not queue for one. */
const shardOn = (tx: Tx) => (isPostgres(tx) ? sql`txid_current() % 16` : sql`0`);

const addOne = sharedStatement(
  'dailyCounts add',
  { teamId: 'bigint', day: 'bigint', type: 'text' },
  (tx: Tx, given: Given<Pick<SaasTables['dailyCounts'], 'teamId' | 'day' | 'type'>>) =>
    tx
      .insertInto('dailyCounts')
      .columns(['teamId', 'day', 'type', 'shard', 'count'])
      .expression(
        sql`select team_id, day, type, ${shardOn(tx)}, count(*) from ${given} where true group by team_id, day, type order by team_id, day, type`,
      )
      .onConflict((row) =>
        row
          .columns(['teamId', 'day', 'type', 'shard'])
          .doUpdateSet((eb) => ({ count: eb('dailyCounts.count', '+', eb.ref('excluded.count')) })),
      ),
);

/** Kept as events happen, so that the chart costs the same however many there are. */
export async function countEvent(tx: Tx, { teamId, type, at }: EventRow): Promise<void> {
  if (type === 'grant.created' || type === 'login.allowed')
    await addOne(tx, { teamId, type, day: Math.floor(at / DAY_MS) });
}

export interface DayCount {
  at: number;
  grants: number;
  logins: number;
}

/** One entry for each UTC day, oldest first. */
export async function dailyCounts({ db, clock }: Saas, team: Team): Promise<DayCount[]> {
  const first = Math.floor(clock() / DAY_MS) - CHART_DAYS + 1;
  const rows = await db.read
    .selectFrom('dailyCounts')
    .select(['day', 'type', (eb) => eb.fn.sum<number>('count').as('total')])
    .where('teamId', '=', team.id)
    .where('day', '>=', first)
    .groupBy(['day', 'type'])
    .execute();
  return Array.from({ length: CHART_DAYS }, (_, offset) => {
    const total = (type: string) =>
      rows.find((row) => row.day === first + offset && row.type === type)?.total ?? 0;
    return { at: (first + offset) * DAY_MS, grants: total('grant.created'), logins: total('login.allowed') };
  });
}
