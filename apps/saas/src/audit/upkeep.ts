import { DAY_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { CLAIM_MS, claimDue, SWEEP_BATCH } from '@trustedlogin-node/service';
import type { EventIndex } from '../core/event-index.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { EVENT_COLUMNS } from './search.ts';

const RETRY_MS = 2 * SECOND_MS;

export const retentionCutoff = ({ clock, settings }: Saas): number =>
  clock() - settings.retentionDays * DAY_MS;

/** Ids rise with time, so the oldest events are the first rows and need no index of their own. */
export async function dropOldEvents(saas: Saas): Promise<boolean> {
  const first = await saas.db.read
    .selectFrom('events')
    .select(['id', 'at'])
    .orderBy('id')
    .limit(SWEEP_BATCH)
    .execute();
  const ids = first.filter(({ at }) => at <= retentionCutoff(saas)).map(({ id }) => id);
  if (ids.length > 0) await saas.db.write((tx) => tx.deleteFrom('events').where('id', 'in', ids).execute());
  return ids.length === SWEEP_BATCH;
}

/** Each event is its own outbox entry: `shipAt` is set until the index confirms that it has the event. */
export async function shipEvents({ db, clock }: Saas, index: EventIndex): Promise<boolean> {
  await index.prepare();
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
  if (events.length === 0) return false;

  let stored: number[] = [];
  try {
    stored = await index.add(events);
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
  if (stored.length < events.length)
    throw new Error(`Elasticsearch did not take ${events.length - stored.length} events.`);
  return events.length === SWEEP_BATCH;
}
