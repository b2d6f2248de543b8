import { SECOND_MS, settleAll } from '@trustedlogin-node/protocol';
import { CLAIM_MS, claimTries } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';

/** Work for the outside world, stored in the transaction of the change that calls for it. */
export type Task = Selectable<SaasTables['outbox']>;

export async function enqueue(tx: Tx, task: Omit<Task, 'id' | 'tries'>): Promise<number> {
  return (await tx.insertInto('outbox').values(task).returning('id').executeTakeFirstOrThrow()).id;
}

export const claimTasks = (saas: Saas, kind: Task['kind'], limit: number): Promise<Task[]> =>
  claimTries(saas, 'outbox', limit, { kind });

export async function finishTask(tx: Tx, id: number): Promise<void> {
  await tx.deleteFrom('outbox').where('id', '=', id).execute();
}

export async function postponeTask(tx: Tx, id: number, dueAt: number): Promise<void> {
  await tx.updateTable('outbox').set({ dueAt }).where('id', '=', id).execute();
}

/** For tasks that are never given up: it finishes those that `work` says are done, and retries the rest soon. */
export async function runTasks(
  saas: Saas,
  tasks: Task[],
  work: (task: Task) => Promise<'done' | 'more'>,
): Promise<boolean> {
  await settleAll(
    tasks.map(async (task) => {
      const postpone = (ms: number) => saas.db.write((tx) => postponeTask(tx, task.id, saas.clock() + ms));
      try {
        await ((await work(task)) === 'done' ? saas.db.write((tx) => finishTask(tx, task.id)) : postpone(0));
      } catch (error) {
        await postpone(Math.min(task.tries * SECOND_MS, CLAIM_MS));
        throw error;
      }
    }),
  );

  return tasks.length > 0;
}

export async function outboxSize({ db }: Saas): Promise<number> {
  return (
    await db.read
      .selectFrom('outbox')
      .select((eb) => eb.fn.countAll<number>().as('size'))
      .executeTakeFirstOrThrow()
  ).size;
}
