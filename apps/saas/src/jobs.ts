import { HOUR_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { followMasterKey, type Job, mailJobs, sweepJob } from '@trustedlogin-node/service';
import { retentionCutoff } from './audit/gaps.ts';
import { shipEvents } from './audit/upkeep.ts';
import type { Saas } from './core/saas.ts';
import { siteOf } from './dashboard/dashboard.ts';
import { purgeDeletedTeams } from './deletion/delete-team.ts';
import { destroyDueEnvelopes } from './envelopes/envelopes.ts';
import { endExpiredGrants } from './grants/end.ts';
import { deliverWebhooks } from './webhooks/deliver.ts';

export function jobsOf(saas: Saas): Job[] {
  const { vault, eventIndex } = saas;
  const jobs: Job[] = [
    sweepJob(saas),
    followMasterKey(saas),
    ...mailJobs(siteOf(saas)),
    { name: 'grant sweep', everyMs: 5 * SECOND_MS, run: () => endExpiredGrants(saas) },
    { name: 'webhooks', everyMs: SECOND_MS / 2, run: () => deliverWebhooks(saas) },
    { name: 'team purge', everyMs: SECOND_MS, run: () => purgeDeletedTeams(saas) },
  ];
  if (vault) {
    jobs.push(
      { name: 'envelope removal', everyMs: SECOND_MS, run: () => destroyDueEnvelopes(saas) },
      { name: 'vault check', everyMs: 5 * SECOND_MS, run: () => vault.check().then(() => false) },
    );
  }
  if (eventIndex) {
    jobs.push(
      { name: 'event shipping', everyMs: SECOND_MS, run: () => shipEvents(saas, eventIndex) },
      {
        name: 'index retention',
        everyMs: HOUR_MS,
        run: () => eventIndex.removeBefore(retentionCutoff(saas)).then(() => false),
      },
    );
  }
  return jobs;
}
