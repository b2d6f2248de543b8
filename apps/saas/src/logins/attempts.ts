import { randomUUID } from 'node:crypto';
import { type AttemptReport, MINUTE_MS, type StoredAttempt } from '@trustedlogin-node/protocol';
import {
  containsText,
  notFound,
  type Page,
  type PageRequest,
  searchWindow,
  spend,
} from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { SaasTables } from '../core/tables.ts';
import type { Client, Team } from '../core/team.ts';
import { chargeStorage } from '../grants/budget.ts';
import { findGrant, lockGrant, unknownGrant } from '../grants/store.ts';

export type Attempt = Selectable<SaasTables['attempts']>;

const KEPT_PER_GRANT = 100;
const PER_GRANT = { name: 'attempts of a grant', max: 30, windowMs: MINUTE_MS };

/** Stores a site's report of a failed login, also for a grant that has ended. Gives the attempt's id. */
export async function reportAttempt(
  saas: Saas,
  client: Client,
  secretId: string,
  report: AttemptReport,
): Promise<string> {
  const { team } = client;
  // Checked first, or each invented secretId would leave a rate-limit row behind.
  if (!(await findGrant(saas.db.read, team, secretId))) throw unknownGrant();
  await spend(saas, PER_GRANT, `${team.id} ${secretId}`);
  const attemptId = `lpat_${randomUUID()}`;
  await saas.db.write(async (tx) => {
    const grant = await lockGrant(tx, team, secretId);
    if (!grant) throw unknownGrant();
    const refusal = grant.used
      ? undefined
      : await chargeStorage(
          saas,
          tx,
          client,
          grant.siteUrl,
          2 * Buffer.byteLength(JSON.stringify(report) + grant.siteUrl),
        );
    if (refusal) throw refusal;
    const { code, detailed_reason: reason, client_ip: address } = report;
    await tx
      .insertInto('attempts')
      .values({
        attemptId,
        teamId: team.id,
        grantId: grant.id,
        at: saas.clock(),
        code,
        reason,
        siteUrl: grant.siteUrl,
        attemptedAt: report.attempted_at,
        userAgent: report.client_user_agent,
        address,
        identifierHash: report.identifier_hash,
      })
      .execute();
    const newestSurplus = tx
      .selectFrom('attempts')
      .select('id')
      .where('grantId', '=', grant.id)
      .orderBy('id', 'desc')
      .limit(1)
      .offset(KEPT_PER_GRANT);
    await tx
      .deleteFrom('attempts')
      .where('grantId', '=', grant.id)
      .where('id', '<=', newestSurplus)
      .execute();
    await recordEvent(saas, tx, team, {
      type: 'login.failed',
      grant,
      // An unproved site may be a stranger's, so the text and the address that it reports stay out of the audit
      // trail.
      ...(grant.used || client.hosted
        ? { address, detail: reason || code }
        : { address: client.address, detail: code }),
    });
  });
  return attemptId;
}

export async function readAttempt({ db }: Saas, team: Team, attemptId: string): Promise<StoredAttempt> {
  const row = await db.read
    .selectFrom('attempts')
    .selectAll()
    .where('attemptId', '=', attemptId)
    .where('teamId', '=', team.id)
    .executeTakeFirst();
  if (!row) throw notFound('There is no such login attempt.');
  return {
    id: row.attemptId,
    code: row.code,
    detailed_reason: row.reason,
    client_site_url: row.siteUrl,
    attempted_at: row.attemptedAt,
    client_user_agent: row.userAgent,
    client_ip: row.address,
    identifier_hash: row.identifierHash,
  };
}

export const listAttempts = (
  { db }: Saas,
  team: Team,
  text: string,
  page: PageRequest,
): Promise<Page<Attempt>> =>
  searchWindow(db.read.selectFrom('attempts').where('teamId', '=', team.id), page, text !== '', (window) =>
    window
      .selectAll()
      .$if(text !== '', (query) =>
        query.where(containsText(['attemptId', 'code', 'reason', 'siteUrl', 'address', 'userAgent'], text)),
      )
      .execute(),
  );
