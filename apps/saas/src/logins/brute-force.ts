import { locked } from '@trustedlogin-node/database';
import type { VisitReport } from '@trustedlogin-node/protocol';
import { isTenantUrl, MINUTE_MS, networkOf } from '@trustedlogin-node/protocol';
import { isoTime } from '@trustedlogin-node/ui';
import { sql } from 'kysely';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { type Client, isHosted, type Team } from '../core/team.ts';
import { mayRecord } from '../grants/budget.ts';
import { isPaused } from '../teams/pause.ts';

const SITES_TO_PAUSE = 3;

const REPORT_WINDOW_MS = 10 * MINUTE_MS;

const AUTOMATIC_PAUSE_MS = 20 * MINUTE_MS;

const usedAt = (db: Tx, team: Team, siteUrls: string[]) =>
  db
    .selectFrom('grants')
    .where('teamId', '=', team.id)
    .where('siteUrl', 'in', siteUrls)
    // A literal, or the partial index could not be used.
    .where('used', '=', sql.lit(1));

/**
 * A report carries no secret, and anyone can make grants. So it counts only for a live grant that support has
 * logged in with, from the network that confirmed that login.
 */
const reportingGrant = (db: Tx, team: Team, siteUrl: string, caller: string, now: number) =>
  usedAt(db, team, [siteUrl])
    .select(['secretId', 'siteUrl', 'used', 'hostKeyEra', 'hasPaused'])
    .where('loginSource', '=', networkOf(caller))
    // Means "live". Testing `state` would lead SQLite to the wrong index.
    .where('envelope', 'is not', null)
    .where((eb) => eb.or([eb('expiresAt', 'is', null), eb('expiresAt', '>', now)]))
    .orderBy('hasPaused')
    .limit(1)
    .executeTakeFirst();

/** The host key proves the report, so it needs no grant that support has used. */
const recordHostsReport = (saas: Saas, client: Client, siteUrl: string, address: string): Promise<void> =>
  saas.db.write(async (tx) => {
    const { team } = client;
    const grant = { secretId: '', siteUrl, used: 0 as const, hostKeyEra: team.hostKeyEra };
    if (await mayRecord(saas, tx, grant, client))
      await recordEvent(saas, tx, team, { type: 'brute_force.reported', grant, address });
  });

/** Tenants and the vendor's own hosts never count towards a pause: one person can sign up as three of them. */
export async function reportBruteForce(
  saas: Saas,
  client: Client,
  { site_url: siteUrl, user_ip: address }: VisitReport,
): Promise<void> {
  if (client.hosted) return recordHostsReport(saas, client, siteUrl, address);
  const { team, address: caller } = client;
  const at = saas.clock();
  if (!(await reportingGrant(saas.db.read, team, siteUrl, caller, at))) return;

  await saas.db.write(async (tx) => {
    // Reports that arrive together must each see the others.
    const current = await locked(
      tx,
      tx.selectFrom('teams').selectAll().where('id', '=', team.id),
    ).executeTakeFirst();
    const grant = await reportingGrant(tx, team, siteUrl, caller, at);
    if (!current || !grant) return;
    await recordEvent(saas, tx, current, { type: 'brute_force.reported', grant, address });
    if (isPaused(saas, current) || grant.hasPaused || isTenantUrl(siteUrl) || isHosted(current, grant))
      return;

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
    const reporters = usedAt(
      tx,
      team,
      sites.map((site) => site.siteUrl),
    ).select('id');
    await tx.updateTable('grants').set({ hasPaused: 1 }).where('id', 'in', reporters).execute();
    await tx.updateTable('teams').set({ pausedUntil }).where('id', '=', team.id).execute();
    const detail = `${sites.length} sites reported brute force; until ${isoTime(pausedUntil)}`;
    await recordEvent(saas, tx, current, { type: 'team.paused', actor: 'automatic', detail });
  });
  saas.teams.clear();
}
