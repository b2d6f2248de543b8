// Which writes run together, and what becomes of the rest when one of them fails.
import type { WriteOptions } from './database.ts';

export const MAX_BATCH = 128;

export interface Write<Tx> extends WriteOptions {
  work(tx: Tx): Promise<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Takes the next writes that may run beside each other out of the list. One that shares nothing runs alone. */
export function takeGroup<Each extends WriteOptions>(writes: Each[]): Each[] {
  if (!writes[0]?.shared) return writes.splice(0, 1);
  const subjects = new Set<string | undefined>();
  const [group, rest]: [Each[], Each[]] = [[], []];
  for (const write of writes) {
    const subject = write.shared?.subject;
    const fits =
      write.shared && group.length < MAX_BATCH && (subject === undefined || !subjects.has(subject));
    subjects.add(subject);
    (fits ? group : rest).push(write);
  }
  writes.splice(0, writes.length, ...rest);
  return group;
}

export class GroupFailed<Tx> extends Error {
  constructor(
    readonly reason: unknown,
    /** The groups to run after a rollback. Each write that failed runs alone, since another may have been the cause. */
    readonly retries: Write<Tx>[][],
  ) {
    super('A write failed.');
  }
}

/** Gives each write's result. It fails only when all have settled, so that nothing is under way during the rollback. */
export async function runGroup<Tx>(group: Write<Tx>[], tx: Tx): Promise<unknown[]> {
  const outcomes = await Promise.allSettled(group.map(async ({ work }) => work(tx)));
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  if (!failure) return outcomes.map((outcome) => (outcome as PromiseFulfilledResult<unknown>).value);
  const having = (status: string) => group.filter((_, position) => outcomes[position]?.status === status);
  const retries = [having('fulfilled'), ...having('rejected').map((write) => [write])];
  throw new GroupFailed(failure.reason, group.length > 1 ? retries.filter(({ length }) => length > 0) : []);
}
