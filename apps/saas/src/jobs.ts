import { DAY_MS, HOUR_MS, MINUTE_MS, NOTICE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { deleteBatch, followMasterKey, type Job, mailJobs, serviceSweep } from '@trustedlogin-node/service';
import { COUNTED_DAYS } from './audit/counts.ts';
import { retentionCutoff } from './audit/gaps.ts';
import { dropOldEvents, shipEvents } from './audit/upkeep.ts';
import type { Saas } from './core/saas.ts';
import { siteOf } from './dashboard/dashboard.ts';
import { purgeDeletedTeams } from './deletion/delete-team.ts';
import { destroyDueEnvelopes } from './envelopes/envelopes.ts';
import { sweepGrants } from './grants/end.ts';
import { deliverWebhooks } from './webhooks/deliver.ts';

/** How long failed logins and webhook deliveries are kept. */
const RECENT_MS = 30 * DAY_MS;

async function dropLapsedRows(saas: Saas): Promise<boolean> {
  const { db } = saas;
  const now = saas.clock();
  return [
    await deleteBatch(db, 'nonces', 'nonceId', ['expiresAt', '<=', now]),
    await deleteBatch(db, 'notices', 'id', ['at', '<=', now - NOTICE_MS]),
    await deleteBatch(db, 'tickets', 'grantId', ['expiresAt', '<=', now]),
    await deleteBatch(db, 'bruteForceReports', 'teamId', ['at', '<=', now - HOUR_MS]),
    await deleteBatch(db, 'attempts', 'id', ['at', '<=', now - RECENT_MS]),
    await deleteBatch(db, 'deliveries', 'id', ['at', '<=', now - RECENT_MS]),
    await deleteBatch(db, 'dailyCounts', 'teamId', ['day', '<=', Math.floor(now / DAY_MS) - COUNTED_DAYS]),
    await dropOldEvents(saas),
  ].includes(true);
}

export function jobsOf(saas: Saas): Job[] {
  const { vault, eventIndex } = saas;
  const jobs: Job[] = [
    serviceSweep(saas),
    followMasterKey(saas),
    ...mailJobs(siteOf(saas)),
    { name: 'grant sweep', everyMs: 5 * SECOND_MS, run: () => sweepGrants(saas) },
    { name: 'retention', everyMs: MINUTE_MS, run: () => dropLapsedRows(saas) },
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
