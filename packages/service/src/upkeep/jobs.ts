import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { Logger } from '../log.ts';

/** Every instance runs every job, so each must be right when it runs twice at once. */
export interface Job {
  name: string;
  everyMs: number;
  /** Does one bounded batch. True means that more is waiting. */
  run(): Promise<boolean | undefined>;
}

async function repeat(job: Job, log: Logger, signal: AbortSignal): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    let more: boolean | undefined;
    try {
      more = await job.run();
      if (failing) log.info({ job: job.name }, 'job works again');
      failing = false;
    } catch (error) {
      // Once for each outage, not once for each try.
      if (!failing) log.warn({ job: job.name, reason: messageOf(error) }, 'job failed and will be retried');
      failing = true;
    }
    await sleep(more ? 0 : job.everyMs, undefined, { signal }).catch(() => {});
  }
}

/** Runs the jobs for as long as the server listens. */
export function runJobs(app: FastifyInstance, log: Logger, jobs: Job[]): void {
  const stop = new AbortController();
  // Each sleeping job listens, and Node takes more than ten for a leak.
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
