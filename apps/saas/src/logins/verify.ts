import type { VisitReport } from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import { endingOf, type Grant, lockGrant, unknownGrant } from '../grants/store.ts';
import type { Saas } from '../saas.ts';
import type { Tx } from '../tables.ts';
import { isPaused, paused } from '../teams/pause.ts';
import type { Team } from '../teams/store.ts';
import { spendTicket } from './tickets.ts';

type Decision =
  | { refusal: Refusal; reason: string; name?: undefined }
  | { refusal?: undefined; reason?: undefined; name?: string };

async function decide(saas: Saas, tx: Tx, team: Team, grant: Grant | undefined): Promise<Decision> {
  const now = saas.clock();
  if (!grant) return { refusal: unknownGrant(), reason: 'unknown grant' };
  const ending = endingOf(grant, now);
  if (ending) return { refusal: unknownGrant(), reason: ending };
  if (isPaused(saas, team)) return { refusal: paused(), reason: 'paused' };
  // Spent even where tickets are optional, for the name on it.
  const name = await spendTicket(tx, grant, now);
  if (name !== undefined || !team.ticketsRequired) return { name };
  return {
    refusal: new Refusal(
      403,
      'no_ticket',
      'No login ticket is open. Start the login again from the Connector.',
    ),
    reason: 'no ticket',
  };
}

/** Decides one login, and gives the support user's name if a ticket holds it. */
export async function verifyLogin(
  saas: Saas,
  team: Team,
  secretId: string,
  visit: VisitReport,
): Promise<string | undefined> {
  const { refusal, name } = await saas.db.write(async (tx) => {
    const grant = await lockGrant(tx, team, secretId);
    const decision = await decide(saas, tx, team, grant);
    await recordEvent(saas, tx, team, {
      type: decision.refusal ? 'login.refused' : 'login.allowed',
      grant: grant ?? { secretId: '', siteUrl: visit.site_url },
      actor: decision.name,
      address: visit.user_ip,
      detail: decision.reason,
    });
    return decision;
  });
  if (refusal) throw refusal;
  return name;
}
