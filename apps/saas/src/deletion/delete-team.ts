import { MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import {
  changeRights,
  deleteBatch,
  SWEEP_BATCH,
  setProperty,
  type TeamJob,
  withdrawLinks,
} from '@trustedlogin-node/service';
import type { Actor } from '../core/rights.ts';
import { asOwner } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { discardEnvelope, envelopeRemovalJob } from '../envelopes/envelopes.ts';
import { requireServiceVault } from '../envelopes/vault-place.ts';
import { enqueue, outboxJob, untilDone } from '../outbox/outbox.ts';
import { deletionMarkOf } from '../teams/credentials.ts';

/** The team stops working at once. Its grants, envelopes and events follow in the background. */
export async function deleteTeam(saas: Saas, team: Team, by: Actor): Promise<void> {
  const now = saas.clock();
  await changeRights(saas, asOwner(team, by), async (tx) => {
    await tx.deleteFrom('teams').where('id', '=', team.id).execute();
    await setProperty(tx, deletionMarkOf(team.tokenHash), 'true');
    await withdrawLinks(tx, ({ terms }) => terms.team?.id === team.id);
    // Purged twice, because requests and Elasticsearch batches that are under way may add rows after the first purge.
    for (const dueAt of [now, now + MINUTE_MS])
      await enqueue(tx, { kind: 'purge_team', teamId: team.id, payload: '', dueAt });
  });
  saas.teams.clear();
  // In the log, because the team's audit trail goes with it.
  saas.log.info({ accountId: team.accountId, by: by.actor }, 'team deleted');
}

const purgeGrants = (saas: Saas, teamId: number): Promise<boolean> =>
  saas.db.write(async (tx) => {
    const batch = tx.selectFrom('grants').select('id').where('teamId', '=', teamId).limit(SWEEP_BATCH);
    const grants = await tx.deleteFrom('grants').where('id', 'in', batch).returning('envelope').execute();
    for (const { envelope } of grants) await discardEnvelope(saas, tx, teamId, envelope);
    return grants.length > 0;
  });

async function purgeBatch(saas: Saas, teamId: number): Promise<'done' | 'more'> {
  const more = [
    await purgeGrants(saas, teamId),
    // The outbox's other tasks stay, since they do the deleting.
    await deleteBatch(saas.db, 'outbox', 'id', ['kind', '=', 'webhook'], ['teamId', '=', teamId]),
  ];
  for (const [table, described] of Object.entries(SAAS_TABLES))
    if ('withTeam' in described && described.withTeam === 'purged')
      more.push(await deleteBatch(saas.db, table, described.key[0], ['teamId', '=', teamId]));
  return more.includes(true) ? 'more' : 'done';
}

export const teamPurgeJob = (saas: Saas): TeamJob =>
  outboxJob(
    saas,
    { name: 'team purge', everyMs: SECOND_MS, kind: 'purge_team', limit: 1 },
    untilDone(saas, async ({ teamId }) => {
      if ((await purgeBatch(saas, teamId)) === 'more') return 'more';
      return (await saas.eventIndex?.removeTeam(teamId)) ? 'more' : 'done';
    }),
  );

/** For a command that may run with no service: does now what it can. The queued tasks stay, and do the rest. */
export async function purgeTeamNow(saas: Saas, team: Team): Promise<void> {
  await requireServiceVault(saas);
  while ((await purgeBatch(saas, team.id)) === 'more');
  while (saas.vault && (await envelopeRemovalJob(saas).runFor(team.id)));
  while (await saas.eventIndex?.removeTeam(team.id));
}
