import { type Database, isPostgres, type Queries } from '@trustedlogin-node/database';
import { SECOND_MS } from '@trustedlogin-node/protocol';
import type { SelectQueryBuilder } from 'kysely';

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
