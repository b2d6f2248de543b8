import { DatabaseError } from '@trustedlogin-node/database';
import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { CLAIM_MS, claimDue, SWEEP_BATCH } from '@trustedlogin-node/service';
import type { EventIndex } from '../core/event-index.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { holdsWhatItConfirmed, queueAnew, waitingEvents } from './gaps.ts';
import { EVENT_COLUMNS } from './search.ts';

const RETRY_MS = 2 * SECOND_MS;

/** Each event is its own outbox entry: `shipAt` is set until the index confirms that it has the event. */
async function shipDue({ db, clock }: Saas, index: EventIndex): Promise<number> {
  const now = clock();
  const due = (queries: Tx) =>
    queries.selectFrom('events').select('id').where('shipAt', '<=', now).orderBy('shipAt').limit(SWEEP_BATCH);
  const events = await claimDue(db, due, (tx, ids) =>
    tx
      .updateTable('events')
      .set({ shipAt: now + CLAIM_MS })
      .where('id', 'in', ids)
      .returning(EVENT_COLUMNS)
      .execute(),
  );
  if (events.length === 0) return 0;

  let stored: number[] = [];
  let refusal: string | undefined;
  try {
    ({ stored, refusal } = await index.add(events));
  } finally {
    const missing = events.map(({ id }) => id).filter((id) => !stored.includes(id));
    await db.write(async (tx) => {
      if (stored.length > 0)
        await tx.updateTable('events').set({ shipAt: null }).where('id', 'in', stored).execute();
      if (missing.length > 0)
        await tx
          .updateTable('events')
          .set({ shipAt: clock() + RETRY_MS })
          .where('id', 'in', missing)
          .execute();
    });
  }
  if (stored.length < events.length) throw new Error(refusal ?? 'Elasticsearch did not take every event.');
  return events.length;
}

export async function shipEvents(saas: Saas, index: EventIndex): Promise<boolean> {
  try {
    await index.prepare();
    if (!(await holdsWhatItConfirmed(saas, index))) return await queueAnew(saas).then(() => true);
    const shipped = await shipDue(saas, index);
    // Refused events may only be waiting for their next try.
    if (shipped > 0 || !(await waitingEvents(saas).select('id').limit(1).executeTakeFirst()))
      saas.warnings.set('elasticsearch', undefined);
    return shipped === SWEEP_BATCH;
  } catch (error) {
    if (error instanceof DatabaseError) throw error;
    saas.warnings.set(
      'elasticsearch',
      `${messageOf(error)} Events wait in the database, which is searched for them.`,
    );
    return false;
  }
}
