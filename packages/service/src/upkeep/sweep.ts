import type { Database, Queries } from '@trustedlogin-node/database';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import type { ExpressionBuilder } from 'kysely';
import type { Service } from '../service.ts';
import type { AnyRow, AnyTables, Lapse } from '../storage/description.ts';
import type { Job } from './jobs.ts';

export const SWEEP_BATCH = 500;

export type Condition = [
  column: string,
  operator: '=' | '<=' | 'in',
  value: string | number | (string | number)[],
];

/**
 * Deletes one batch of matching rows, by their `key` column, so that no write holds the database long. An index must
 * serve the first condition. True if the batch was full.
 */
export async function deleteBatch<Tables>(
  database: Database<Tables>,
  table: string,
  key: string,
  ...conditions: [Condition, ...Condition[]]
): Promise<boolean> {
  const db = database as unknown as Database<AnyTables>;
  const all = (eb: ExpressionBuilder<AnyTables, string>) => eb.and(conditions.map((each) => eb(...each)));
  // Ordering by the column makes PostgreSQL use its index, even before the table has statistics.
  const matching = (queries: Queries<AnyTables>) =>
    queries.selectFrom(table).select(key).where(all).orderBy(conditions[0][0]);
  // Looking first spares an idle service a write lock.
  if (!(await matching(db.read).limit(1).executeTakeFirst())) return false;
  const { numDeletedRows } = await db.write((tx) =>
    tx
      .deleteFrom(table)
      .where(key, 'in', matching(tx).limit(SWEEP_BATCH))
      .where(all)
      .executeTakeFirstOrThrow(),
  );
  return numDeletedRows >= SWEEP_BATCH;
}

async function sweepTable(
  { db, clock, settings }: Service,
  table: string,
  key: string,
  { column, cutoff, only, inKeyOrder }: Lapse<AnyRow>,
): Promise<boolean> {
  const latest = cutoff?.(clock(), settings) ?? clock();
  const conditions: [Condition, ...Condition[]] = [[column, '<=', latest]];
  if (only) conditions.push([only[0], 'in', only[1]]);
  if (inKeyOrder) {
    const { read } = db as unknown as Database<AnyTables>;
    const first = await read
      .selectFrom(table)
      .select([key, column])
      .orderBy(key)
      .limit(SWEEP_BATCH)
      .execute();
    const last = first.findLast((row) => Number(row[column]) <= latest);
    if (!last) return false;
    conditions.unshift([key, '<=', Number(last[key])]);
  }
  return deleteBatch(db, table, key, ...conditions);
}

/** Deletes the rows of every table that have lapsed. */
export const sweepJob = (service: Service): Job => ({
  name: 'sweep',
  everyMs: MINUTE_MS,
  async run() {
    let more = false;
    for (const [table, { key, lapses }] of Object.entries(service.tables))
      if (lapses !== 'never' && (await sweepTable(service, table, key[0], lapses))) more = true;
    return more;
  },
});
