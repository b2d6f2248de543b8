import { DAY_MS, type Ending, HOUR_MS, isAgentUrl, SECOND_MS, settleAll } from '@trustedlogin-node/protocol';
import { actAs, type TeamJob } from '@trustedlogin-node/service';
import { sql } from 'kysely';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import { asMember } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { destroyLeftover, discardEnvelope, type Leftover } from '../envelopes/envelopes.ts';
import { leaveNotice } from '../notices/notices.ts';
import { teamById } from '../teams/store.ts';
import { endingOf, type Grant, lockGrant, unknownGrant } from './store.ts';

/** An ended grant is remembered without its envelope, so that a late caller can be told why. */
const REMEMBER_MS = 30 * DAY_MS;
const BATCH = 25;

/** `notice` is the sealed notice that a site sends when it revokes. */
type Revoker = Actor & { notice?: string };

/** West of UTC, WordPress deletes a grant up to this long before the end that it gave us. */
const EARLY_MS = 12 * HOUR_MS;

const mayHaveRunOut = ({ siteUrl, expiresAt }: Grant, now: number) =>
  !isAgentUrl(siteUrl) && expiresAt !== null && expiresAt - now <= EARLY_MS;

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
  const doubt = state === 'revoked' && !by.actor && mayHaveRunOut(grant, saas.clock());
  const detail = doubt ? 'or it ran out on its site' : '';
  await recordEvent(saas, tx, team, { type: `grant.${state}`, grant, detail, ...by });
  return discardEnvelope(saas, tx, team.id, grant.envelope);
}

/** The grant is dead once this resolves. False means that destroying its envelope is still queued. */
export async function revokeGrant(saas: Saas, team: Team, secretId: string, by: Revoker): Promise<boolean> {
  const revoke = async (tx: Tx) => {
    const grant = await lockGrant(tx, team, secretId);
    if (!grant || grant.state === 'revoked') throw unknownGrant();
    // The WordPress client also deletes a grant when it expires.
    if (grant.state === 'expired') return undefined;
    return endGrant(saas, tx, team, grant, endingOf(grant, saas.clock()) ?? 'revoked', by);
  };
  // A site's call skips `actAs`, whose lock would queue it behind every dashboard write.
  const leftover = await (by.user ? actAs(saas, asMember(team, by), revoke) : saas.db.write(revoke));
  return destroyLeftover(saas, leftover);
}

const expired = ({ db, clock }: Saas) =>
  db.read
    .selectFrom('grants')
    .where('sweepAt', '<=', clock())
    // Means "live". Testing `state` would lead SQLite to the wrong index.
    .where('envelope', 'is not', null);

/** `+ 0` keeps SQLite from choosing the index on `teamId`, which would read all of a team's grants. */
const TEAM_ID = sql<number>`team_id + 0`;

async function endExpiredOf(saas: Saas, teamId: number): Promise<boolean> {
  const team = await teamById(saas.db.read, teamId);
  // A deleted team's grants go with its purge.
  if (!team) return false;
  const due = await expired(saas)
    .select('secretId')
    .where(TEAM_ID, '=', teamId)
    .orderBy('sweepAt')
    .limit(BATCH)
    .execute();
  // One transaction each, so that instances which sweep together cannot deadlock.
  await settleAll(
    due.map(({ secretId }) =>
      saas.db.write(async (tx) => {
        const grant = await lockGrant(tx, team, secretId);
        if (grant?.state === 'live' && endingOf(grant, saas.clock()))
          await endGrant(saas, tx, team, grant, 'expired', {});
      }),
    ),
  );
  return due.length === BATCH;
}

export const expiryJob = (saas: Saas): TeamJob => ({
  name: 'grant sweep',
  everyMs: 5 * SECOND_MS,
  teams: async () => (await expired(saas).select(TEAM_ID.as('id')).distinct().execute()).map(({ id }) => id),
  runFor: (teamId) => endExpiredOf(saas, teamId),
});
