// What the index lacks: events that wait for it, and those that it has lost.

import { MINUTE_MS } from '@trustedlogin-node/protocol';
import {
  afterRetention,
  claimProperty,
  dropProperty,
  getProperty,
  setProperty,
} from '@trustedlogin-node/service';
import type { EventIndex } from '../core/event-index.ts';
import type { Saas } from '../core/saas.ts';

/** While events are being sent anew, the id up to which they have been queued. */
const RESEND = 'resend_events_after';

const SAMPLE = 1000;

export const retentionCutoff = ({ clock, settings }: Saas): number =>
  afterRetention.cutoff(clock(), settings);

export const waitingEvents = ({ db }: Saas) => db.read.selectFrom('events').where('shipAt', 'is not', null);

export const countWaiting = async (saas: Saas): Promise<number> =>
  (
    await waitingEvents(saas)
      .select((eb) => eb.fn.countAll<number>().as('total'))
      .executeTakeFirstOrThrow()
  ).total;

/** The oldest or newest event that the index should hold: confirmed by it, of a live team, and not about to lapse. */
function confirmed(saas: Saas, direction: 'asc' | 'desc') {
  const { read } = saas.db;
  const edge = read
    .selectFrom('events')
    .select(['id', 'uid', 'teamId', 'shipAt'])
    .where('at', '>', retentionCutoff(saas) + MINUTE_MS)
    .orderBy('id', direction)
    .limit(SAMPLE);
  return read
    .selectFrom(edge.as('edge'))
    .select('uid')
    .where('shipAt', 'is', null)
    .where('teamId', 'in', read.selectFrom('teams').select('id'))
    .orderBy('id', direction)
    .limit(1)
    .executeTakeFirst();
}

/** Spot-checks the index. If it is new, emptied or restored, this starts sending every event again and gives false. */
export async function holdsWhatItConfirmed(saas: Saas, index: EventIndex): Promise<boolean> {
  if (await getProperty(saas.db.read, RESEND)) return false;
  const samples = [await confirmed(saas, 'asc'), await confirmed(saas, 'desc')];
  const held = await Promise.all(samples.map((event) => !event || index.holds(event.uid)));
  if (!held.includes(false)) return true;
  await saas.db.write((tx) => claimProperty(tx, RESEND, '0'));
  saas.log.warn('Elasticsearch has lost events, so all are sent anew');
  return false;
}

/** While events are being sent anew, marks the next batch as waiting. */
export const queueAnew = ({ db }: Saas): Promise<void> =>
  db.write(async (tx) => {
    const after = await getProperty(tx, RESEND);
    if (after === undefined) return;
    const batch = tx
      .selectFrom('events')
      .select('id')
      .where('id', '>', Number(after))
      .orderBy('id')
      .limit(SAMPLE);
    const rows = await tx
      .updateTable('events')
      .set({ shipAt: 0 })
      .where('id', 'in', batch)
      .returning('id')
      .execute();
    await (rows.length > 0
      ? setProperty(tx, RESEND, String(Math.max(...rows.map(({ id }) => id))))
      : dropProperty(tx, RESEND));
  });
