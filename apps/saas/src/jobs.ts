import { MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { followMasterKey, type Job, mailJobs, sweepJob, type TeamJob } from '@trustedlogin-node/service';
import { retentionCutoff } from './audit/gaps.ts';
import { shipEvents } from './audit/ship.ts';
import type { Saas } from './core/saas.ts';
import { siteOf } from './dashboard/dashboard.ts';
import { teamPurgeJob } from './deletion/delete-team.ts';
import { envelopeRemovalJob } from './envelopes/envelopes.ts';
import { expiryJob } from './grants/end.ts';
import { webhookJob } from './webhooks/deliver.ts';

export function jobsOf(saas: Saas): (Job | TeamJob)[] {
  const { vault, eventIndex } = saas;
  const jobs: (Job | TeamJob)[] = [
    sweepJob(saas),
    followMasterKey(saas),
    ...mailJobs(siteOf(saas)),
    expiryJob(saas),
    webhookJob(saas),
    teamPurgeJob(saas),
  ];
  if (vault) {
    jobs.push(envelopeRemovalJob(saas), {
      name: 'vault check',
      everyMs: 5 * SECOND_MS,
      run: () => vault.check().then(() => false),
    });
  }
  if (eventIndex) {
    jobs.push(
      { name: 'event shipping', everyMs: SECOND_MS, run: () => shipEvents(saas, eventIndex) },
      {
        name: 'index retention',
        everyMs: MINUTE_MS,
        run: async () => eventIndex.up && eventIndex.removeBefore(retentionCutoff(saas)),
      },
    );
  }
  return jobs;
}
