// The API key is public, so what it can do is counted against the caller's network. With the host key it is counted
// against the team's own budget, of which each tenant has a share.

import { HOUR_MS, MINUTE_MS, visitorOf } from '@trustedlogin-node/protocol';
import { charge, type Limit, type Refusal, spend } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Client, Team } from '../core/team.ts';
import type { Grant } from './store.ts';

/** What a row, its index entries and its audit event take up, apart from their text. */
const ROW_BYTES = 1024;

/** By address and never by team, or anyone with the API key could use up a team's allowance. */
const PER_ADDRESS = { name: 'client route', max: 120, windowMs: MINUTE_MS };

type Allowance = [limit: Limit, subject: string];

/** The tenant's share comes first, so that what is refused to one tenant costs the others nothing. */
function hostAllowances(team: Team, siteUrl: string, whole: Limit): Allowance[] {
  const share = {
    ...whole,
    name: `tenant's ${whole.name}`,
    max: Math.ceil((whole.max * team.tenantPercent) / 100),
    refusal: 'This tenant has used its share of the host key’s budget.',
  };
  return [
    [share, `${team.id} ${siteUrl}`],
    [{ ...whole, refusal: 'The host key’s budget is used up.' }, String(team.id)],
  ];
}

/** Calls are counted for each route, so that a flood of one kind cannot block a revocation. */
export const spendAddressCall = (saas: Saas, route: string, address: string): Promise<void> =>
  spend(saas, PER_ADDRESS, `${route} ${visitorOf(address)}`);

export async function spendHostCall(saas: Saas, route: string, team: Team, siteUrl: string): Promise<void> {
  const whole = { name: `host calls to ${route}`, max: team.hostCalls, windowMs: MINUTE_MS };
  for (const [limit, subject] of hostAllowances(team, siteUrl, whole)) await spend(saas, limit, subject);
}

function storageAllowances(
  { settings }: Saas,
  { team, address, hosted }: Client,
  siteUrl: string,
): Allowance[] {
  const windowMs = HOUR_MS;
  if (hosted)
    return hostAllowances(team, siteUrl, {
      name: 'host kilobytes',
      max: team.hostMegabytes * 1024,
      windowMs,
    });
  const refusal = 'This address has stored too much in the last hour.';
  return [
    [{ name: 'stored kilobytes', max: settings.budgetBytes / 1024, windowMs, refusal }, visitorOf(address)],
  ];
}

/** Gives the refusal if the client has now stored too much this hour. A transaction that is rolled back is not counted. */
export async function chargeStorage(
  saas: Saas,
  tx: Tx,
  client: Client,
  siteUrl: string,
  bytes: number,
): Promise<Refusal | undefined> {
  // In bytes, a large budget would overflow the counter on PostgreSQL.
  const kilobytes = Math.round((ROW_BYTES + bytes) / 1024);
  for (const [limit, subject] of storageAllowances(saas, client, siteUrl)) {
    const refusal = await charge(saas, tx, limit, subject, kilobytes);
    if (refusal) return refusal;
  }
  return undefined;
}

/**
 * Whether a call about this grant gets an audit event: always once support has used it, and before that only within
 * the caller's storage budget.
 */
export const mayRecord = async (
  saas: Saas,
  tx: Tx,
  { used, siteUrl }: Pick<Grant, 'used' | 'siteUrl'>,
  client: Client,
): Promise<boolean> =>
  used === 1 || !(await chargeStorage(saas, tx, client, siteUrl, Buffer.byteLength(siteUrl)));
