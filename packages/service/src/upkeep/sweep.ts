import type { Database } from '@trustedlogin-node/database';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import type { Service } from '../service.ts';
import type { Job } from './jobs.ts';

export const SWEEP_BATCH = 500;

type AnyTables = Record<string, Record<string, unknown>>;

export type Condition = [column: string, operator: '=' | '<=', value: number];

/** Deletes one batch of matching rows, by their `key` column, so that no write holds the database long. True if it was full. */
export async function deleteBatch<Tables>(
  database: Database<Tables>,
  table: keyof Tables & string,
  key: string,
  condition: Condition,
): Promise<boolean> {
  const db = database as unknown as Database<AnyTables>;
  const name: string = table;
  // The order keeps PostgreSQL to the column's index even where it has no statistics.
  const matching = (queries: typeof db.read) =>
    queries
      .selectFrom(name)
      .select(key)
      .where(...condition)
      .orderBy(condition[0]);
  // Looking first spares an idle service a write lock.
  if (!(await matching(db.read).limit(1).executeTakeFirst())) return false;
  const { numDeletedRows } = await db.write((tx) =>
    tx
      .deleteFrom(name)
      .where(key, 'in', matching(tx).limit(SWEEP_BATCH))
      .where(...condition)
      .executeTakeFirstOrThrow(),
  );
  return numDeletedRows >= SWEEP_BATCH;
}

/** Removes lapsed sign-ins, links and rate limits. */
export const serviceSweep = ({ db, clock }: Service): Job => ({
  name: 'service sweep',
  everyMs: MINUTE_MS,
  async run() {
    const lapsed: Condition = ['expiresAt', '<=', clock()];
    return [
      await deleteBatch(db, 'rateLimits', 'key', lapsed),
      await deleteBatch(db, 'sessions', 'tokenHash', lapsed),
      await deleteBatch(db, 'links', 'tokenHash', lapsed),
      await deleteBatch(db, 'challenges', 'challengeHash', lapsed),
    ].includes(true);
  },
});
