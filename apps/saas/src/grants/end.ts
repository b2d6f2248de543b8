import { DAY_MS, type Ending } from '@trustedlogin-node/protocol';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { destroyLeftover, discardEnvelope, type Leftover } from '../envelopes/envelopes.ts';
import { leaveNotice } from '../notices/notices.ts';
import { teamById } from '../teams/store.ts';
import { endingOf, type Grant, lockGrant, unknownGrant } from './store.ts';

/** An ended grant is remembered without its envelope, so that a late caller can be told why. */
const REMEMBER_MS = 30 * DAY_MS;
const BATCH = 100;

/** A site brings its own sealed notice. */
type Revoker = Actor & { notice?: string };

async function endGrant(
  saas: Saas,
  tx: Tx,
  team: Team,
  grant: Grant,
  state: Ending,
  { notice, ...by }: Revoker,
): Promise<Leftover> {
  await tx
    .updateTable('grants')
    .set({ state, envelope: null, bytes: 0, present: null, sweepAt: saas.clock() + REMEMBER_MS })
    .where('id', '=', grant.id)
    .execute();
  await tx.deleteFrom('tickets').where('grantId', '=', grant.id).execute();
  if (grant.sendsNotices && state === 'revoked') await leaveNotice(saas, tx, grant, state, notice);
  await recordEvent(saas, tx, team, { type: `grant.${state}`, grant, ...by });
  return discardEnvelope(saas, tx, team.id, grant.envelope);
}

/** The grant is dead once this resolves. False means that destroying its envelope is still queued. */
export async function revokeGrant(saas: Saas, team: Team, secretId: string, by: Revoker): Promise<boolean> {
  const leftover = await saas.db.write(async (tx) => {
    const grant = await lockGrant(tx, team, secretId);
    if (!grant || grant.state === 'revoked') throw unknownGrant();
    // The WordPress client also deletes a grant when it expires.
    if (grant.state === 'expired') return undefined;
    return endGrant(saas, tx, team, grant, endingOf(grant, saas.clock()) ?? 'revoked', by);
  });
  return destroyLeftover(saas, leftover);
}

export async function endExpiredGrants(saas: Saas): Promise<boolean> {
  const now = saas.clock();
  const due = await saas.db.read
    .selectFrom('grants')
    .select(['teamId', 'secretId'])
    .where('sweepAt', '<=', now)
    // Only a live grant has one. Asking for the state would lead SQLite to the wrong index.
    .where('envelope', 'is not', null)
    // A deleted team's grants go with its purge.
    .where('teamId', 'in', saas.db.read.selectFrom('teams').select('id'))
    .orderBy('sweepAt')
    .limit(BATCH)
    .execute();
  // One transaction each, so that instances which sweep together cannot deadlock.
  await Promise.all(
    due.map(({ teamId, secretId }) =>
      saas.db.write(async (tx) => {
        const team = await teamById(tx, teamId);
        const grant = team && (await lockGrant(tx, team, secretId));
        if (team && grant?.state === 'live' && endingOf(grant, now))
          await endGrant(saas, tx, team, grant, 'expired', {});
      }),
    ),
  );
  return due.length === BATCH;
}
