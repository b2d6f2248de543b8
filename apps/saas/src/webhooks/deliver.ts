import { HOUR_MS, MINUTE_MS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { postSigned } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import { claimTasks, finishTask, postponeTask, type Task } from '../outbox/outbox.ts';
import { teamById } from '../teams/store.ts';
import { webhookOf } from './settings.ts';

/** The waits after the first, second and later failures. After the last the event is given up. */
const RETRY_MS = [
  5 * SECOND_MS,
  30 * SECOND_MS,
  5 * MINUTE_MS,
  30 * MINUTE_MS,
  2 * HOUR_MS,
  8 * HOUR_MS,
  24 * HOUR_MS,
];
const BATCH = 50;

async function deliver(saas: Saas, { id, teamId, payload, tries }: Task): Promise<void> {
  const team = await teamById(saas.db.read, teamId);
  const webhook = team && webhookOf(saas, team);
  if (!webhook) return saas.db.write((tx) => finishTask(tx, id));

  const { type, data } = JSON.parse(payload) as { type: string; data: { id: string } };
  const { ok, detail } = await postSigned(saas, webhook, {
    service: 'The receiver',
    id: data.id,
    body: payload,
  }).then(
    ({ status }) => ({ ok: status >= 200 && status < 300, detail: `HTTP ${status}` }),
    (error) => ({ ok: false, detail: messageOf(error) }),
  );
  const waitMs = ok ? undefined : RETRY_MS[tries - 1];
  const outcome = ok ? 'delivered' : waitMs ? 'retrying' : 'failed';
  await saas.db.write(async (tx) => {
    const at = saas.clock();
    await (waitMs ? postponeTask(tx, id, at + waitMs) : finishTask(tx, id));
    await tx
      .insertInto('deliveries')
      .values({ teamId, at, eventUid: data.id, type, tries, outcome, detail })
      .execute();
  });
}

export async function deliverWebhooks(saas: Saas): Promise<boolean> {
  const tasks = await claimTasks(saas, 'webhook', BATCH);
  await Promise.all(tasks.map((task) => deliver(saas, task)));
  return tasks.length === BATCH;
}
