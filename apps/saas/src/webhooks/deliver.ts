import { askedWaitMs, HOUR_MS, MINUTE_MS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { postSigned, type TeamJob } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import { finishTask, outboxJob, postponeTask, type Task } from '../outbox/outbox.ts';
import { teamById } from '../teams/store.ts';
import { stopWebhook, webhookOf } from './settings.ts';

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
/** For one team, on one instance. */
const AT_ONCE = 25;
/** What Standard Webhooks advises, and well inside a task's claim. */
const TIMEOUT_MS = 15 * SECOND_MS;

async function deliver(saas: Saas, { id, teamId, payload, tries }: Task): Promise<void> {
  const team = await teamById(saas.db.read, teamId);
  const webhook = team && webhookOf(saas, team);
  if (!webhook || webhook.gone) return saas.db.write((tx) => finishTask(tx, id));

  const { type, data } = JSON.parse(payload) as { type: string; data: { id: string } };
  const { status, retryAfter, detail } = await postSigned(saas, webhook, {
    service: 'The receiver',
    id: data.id,
    body: payload,
    timeoutMs: TIMEOUT_MS,
  }).then(
    ({ status, headers }) => ({ status, retryAfter: headers['retry-after'], detail: `HTTP ${status}` }),
    (error) => ({ status: 0, retryAfter: undefined, detail: messageOf(error) }),
  );
  const ok = status >= 200 && status < 300;
  const plannedMs = ok || status === 410 ? undefined : RETRY_MS[tries - 1];
  const waitMs = plannedMs && Math.max(plannedMs, askedWaitMs(retryAfter, saas.clock()));
  const outcome = ok ? 'delivered' : waitMs ? 'retrying' : 'failed';
  await saas.db.write(async (tx) => {
    const at = saas.clock();
    if (status === 410) await stopWebhook(saas, tx, team);
    await (waitMs ? postponeTask(tx, id, at + waitMs) : finishTask(tx, id));
    await tx
      .insertInto('deliveries')
      .values({ teamId, at, eventUid: data.id, type, tries, outcome, detail })
      .execute();
  });
  if (status === 410) saas.teams.clear();
}

export const webhookJob = (saas: Saas): TeamJob =>
  outboxJob(saas, { name: 'webhooks', everyMs: SECOND_MS / 2, kind: 'webhook', limit: AT_ONCE }, (task) =>
    deliver(saas, task),
  );
