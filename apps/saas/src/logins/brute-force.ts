import { locked } from '@trustedlogin-node/database';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { isoTime } from '@trustedlogin-node/ui';
import { sql } from 'kysely';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { isPaused } from '../teams/pause.ts';

const SITES_TO_PAUSE = 3;

const REPORT_WINDOW_MS = 10 * MINUTE_MS;

const AUTOMATIC_PAUSE_MS = 20 * MINUTE_MS;

/** Anyone can read an API key and make grants with it, but only the team can fetch an envelope. */
const fetchedGrantOf = (db: Tx, team: Team, siteUrl: string, now: number) =>
  db
    .selectFrom('grants')
    .select(['secretId', 'siteUrl'])
    .where('teamId', '=', team.id)
    .where('siteUrl', '=', siteUrl)
    // A literal, or the partial index could not be used.
    .where('fetched', '=', sql.lit(1))
    // Only a live grant has one. Asking for the state would lead SQLite to the wrong index.
    .where('envelope', 'is not', null)
    .where((eb) => eb.or([eb('expiresAt', 'is', null), eb('expiresAt', '>', now)]))
    .limit(1)
    .executeTakeFirst();

export async function reportBruteForce(
  saas: Saas,
  team: Team,
  siteUrl: string,
  address: string,
): Promise<void> {
  const at = saas.clock();
  const grant = await fetchedGrantOf(saas.db.read, team, siteUrl, at);
  if (!grant) return;

  await saas.db.write(async (tx) => {
    // Reports that arrive together must each see the others.
    const current = await locked(
      tx,
      tx.selectFrom('teams').selectAll().where('id', '=', team.id),
    ).executeTakeFirst();
    if (!current) return;
    await recordEvent(saas, tx, current, { type: 'brute_force.reported', grant, address });
    if (isPaused(saas, current)) return;

    await tx
      .insertInto('bruteForceReports')
      .values({ teamId: team.id, siteUrl, at })
      .onConflict((row) => row.columns(['teamId', 'siteUrl']).doUpdateSet({ at }))
      .execute();
    const sites = await tx
      .selectFrom('bruteForceReports')
      .select('siteUrl')
      .where('teamId', '=', team.id)
      .where('at', '>', at - REPORT_WINDOW_MS)
      .execute();
    if (sites.length < SITES_TO_PAUSE) return;

    const pausedUntil = at + AUTOMATIC_PAUSE_MS;
    await tx.deleteFrom('bruteForceReports').where('teamId', '=', team.id).execute();
    await tx.updateTable('teams').set({ pausedUntil }).where('id', '=', team.id).execute();
    const detail = `${sites.length} sites reported brute force; until ${isoTime(pausedUntil)}`;
    await recordEvent(saas, tx, current, { type: 'team.paused', actor: 'automatic', detail });
  });
  saas.teams.clear();
}
