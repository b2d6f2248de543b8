import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, settleAll } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { Logger } from '../log.ts';

/** Every instance runs every job, so each must be right when it runs twice at once. */
export interface Job {
  name: string;
  everyMs: number;
  /** Does one bounded batch. True means that more is waiting. */
  run(): Promise<boolean | undefined>;
}

/** Work that belongs to teams. Each team's runs by itself, so that no team waits for another's backlog or receiver. */
export interface TeamJob extends Omit<Job, 'run'> {
  /** The ids of the teams that may have work. */
  teams(): Promise<number[]>;
  runFor(team: number): Promise<boolean | undefined>;
}

/** One batch, or one for each team. Gives whether more is waiting. */
export const runOnce = async (job: Job | TeamJob): Promise<boolean> =>
  (await settleAll('run' in job ? [job.run()] : (await job.teams()).map(job.runFor))).includes(true);

async function repeat(job: Job | TeamJob, log: Logger, signal: AbortSignal): Promise<void> {
  const failing = new Set<number | undefined>();
  const busy = new Map<number, Promise<void>>();

  /** Runs batches until none is left, or one fails. */
  async function drain(batch: () => Promise<boolean | undefined>, team?: number): Promise<void> {
    try {
      while ((await batch()) && !signal.aborted) await sleep(0);
      if (failing.delete(team)) log.info({ job: job.name, team }, 'job works again');
    } catch (error) {
      // Once for each outage, not once for each try.
      if (!failing.has(team))
        log.warn({ job: job.name, team, reason: messageOf(error) }, 'job failed and will be retried');
      failing.add(team);
    }
  }

  async function startIdleTeams({ teams, runFor }: TeamJob): Promise<undefined> {
    for (const team of (await teams()).filter((each) => !busy.has(each)))
      busy.set(
        team,
        drain(() => runFor(team), team).finally(() => busy.delete(team)),
      );
  }

  while (!signal.aborted) {
    await drain(() => ('run' in job ? job.run() : startIdleTeams(job)));
    await sleep(job.everyMs, undefined, { signal }).catch(() => {});
  }
  await Promise.all(busy.values());
}

/** Runs the jobs for as long as the server listens. */
export function runJobs(app: FastifyInstance, log: Logger, jobs: (Job | TeamJob)[]): void {
  const stop = new AbortController();
  // Every sleeping job listens to this signal, and Node warns of a leak beyond ten listeners.
  setMaxListeners(jobs.length, stop.signal);
  let running: Promise<void>[] = [];
  app.addHook('onListen', async () => {
    running = jobs.map((job) => repeat(job, log, stop.signal));
  });
  app.addHook('preClose', async () => stop.abort());
  app.addHook('onClose', async () => {
    await Promise.all(running);
  });
}
