import { SECOND_MS, settleAll } from '@trustedlogin-node/protocol';
import { CLAIM_MS, claimTries, type TeamJob } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';

/** Work for the outside world, stored in the transaction of the change that calls for it. */
export type Task = Selectable<SaasTables['outbox']>;

export async function enqueue(tx: Tx, task: Omit<Task, 'id' | 'tries'>): Promise<number> {
  return (await tx.insertInto('outbox').values(task).returning('id').executeTakeFirstOrThrow()).id;
}

/** Gives each team's due tasks of one kind to `work`, `limit` at a time. */
export const outboxJob = (
  saas: Saas,
  { kind, limit, ...job }: Pick<TeamJob, 'name' | 'everyMs'> & { kind: Task['kind']; limit: number },
  work: (task: Task) => Promise<void>,
): TeamJob => ({
  ...job,
  async teams() {
    const rows = await saas.db.read
      .selectFrom('outbox')
      .select('teamId')
      .distinct()
      .where('kind', '=', kind)
      .where('dueAt', '<=', saas.clock())
      .execute();
    return rows.map(({ teamId }) => teamId);
  },
  async runFor(teamId) {
    const tasks = await claimTries(saas, 'outbox', limit, { kind, teamId });
    await settleAll(tasks.map(work));
    return tasks.length > 0;
  },
});

export async function finishTask(tx: Tx, id: number): Promise<void> {
  await tx.deleteFrom('outbox').where('id', '=', id).execute();
}

export async function postponeTask(tx: Tx, id: number, dueAt: number): Promise<void> {
  await tx.updateTable('outbox').set({ dueAt }).where('id', '=', id).execute();
}

/** For a task that is never given up: it is finished if `work` says that it is done, and otherwise tried again soon. */
export const untilDone =
  (saas: Saas, work: (task: Task) => Promise<'done' | 'more'>) =>
  async (task: Task): Promise<void> => {
    const postpone = (ms: number) => saas.db.write((tx) => postponeTask(tx, task.id, saas.clock() + ms));
    try {
      await ((await work(task)) === 'done' ? saas.db.write((tx) => finishTask(tx, task.id)) : postpone(0));
    } catch (error) {
      await postpone(Math.min(task.tries * SECOND_MS, CLAIM_MS));
      throw error;
    }
  };

export async function outboxSize({ db }: Saas): Promise<number> {
  return (
    await db.read
      .selectFrom('outbox')
      .select((eb) => eb.fn.countAll<number>().as('size'))
      .executeTakeFirstOrThrow()
  ).size;
}
