import { type Database, isPostgres, type Queries } from '@trustedlogin-node/database';
import { SECOND_MS } from '@trustedlogin-node/protocol';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import type { Service } from '../service.ts';

/** How long claimed work belongs to one instance. After a crash it is due again then. */
export const CLAIM_MS = 30 * SECOND_MS;

/** Takes the rows whose ids `due` selects, so that no other instance takes them too. `claim` must make them not due. */
export async function claimDue<Tables, Shape, Table extends keyof Shape, Row>(
  db: Database<Tables>,
  due: (queries: Queries<Tables>) => SelectQueryBuilder<Shape, Table, { id: number }>,
  claim: (tx: Queries<Tables>, ids: SelectQueryBuilder<Shape, Table, { id: number }>) => Promise<Row[]>,
): Promise<Row[]> {
  // Looking first spares an idle service a write lock.
  if (!(await due(db.read).limit(1).executeTakeFirst())) return [];
  return db.write((tx) => claim(tx, isPostgres(tx) ? due(tx).forUpdate().skipLocked() : due(tx)));
}

interface Tried {
  id: number;
  dueAt: number;
  tries: number;
}

/** Claims a queue's due rows, oldest first, and adds one to their `tries`. `only` gives column values to match. */
export async function claimTries<Tables, Table extends keyof Tables & string>(
  { db, clock }: Pick<Service<Tables>, 'db' | 'clock'>,
  table: Table,
  limit: number,
  only: Partial<Selectable<Tables[Table]>> = {},
): Promise<Selectable<Tables[Table]>[]> {
  const [now, queue] = [clock(), table as 'queue'];
  const rows = await claimDue(
    db as unknown as Database<{ queue: Tried }>,
    (queries) =>
      queries
        .selectFrom(queue)
        .select('id')
        .where((eb) => eb.and(only as Partial<Tried>))
        .where('dueAt', '<=', now)
        .orderBy('dueAt')
        .limit(limit),
    (tx, ids) =>
      tx
        .updateTable(queue)
        .set((eb) => ({ dueAt: now + CLAIM_MS, tries: eb('tries', '+', 1) }))
        .where('id', 'in', ids)
        .returningAll()
        .execute(),
  );
  return rows as Selectable<Tables[Table]>[];
}
