// A team's optional secret for the hosts that the vendor runs itself. Only its hash is stored.

import { randomHex } from '@trustedlogin-node/crypto';
import { conflict, wholeNumber } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { hostKeyHashOf } from './credentials.ts';
import { changeTeam } from './store.ts';

/** Parses the budget from a form or the command line. */
export const hostBudget = z.object({
  calls: wholeNumber(1, 10_000_000),
  megabytes: wholeNumber(1, 100_000),
  share: wholeNumber(1, 100),
});
export type HostBudget = z.infer<typeof hostBudget>;

export const hostBudgetOf = (team: Team): HostBudget => ({
  calls: team.hostCalls,
  megabytes: team.hostMegabytes,
  share: team.tenantPercent,
});

const newKey = () => `tlh_${randomHex(32)}`;

const eventOf = (what: string, by: Actor) => ({
  type: 'team.changed' as const,
  detail: `Host key: ${what}`,
  ...by,
});

function requireKey({ hostKeyHash }: Team): void {
  if (!hostKeyHash) throw conflict('This team has no host key.');
}

/** Gives the key, which cannot be read back later. */
export async function makeHostKey(saas: Saas, team: Team, by: Actor): Promise<string> {
  const key = newKey();
  const make = ({ hostKeyHash }: Team) => {
    if (hostKeyHash) throw conflict('This team has a host key already. Replace it instead.');
    return { hostKeyHash: hostKeyHashOf(saas, key) };
  };
  await changeTeam(saas, team, make, eventOf('made', by));
  return key;
}

/** Gives the new key. The old one works too, until one of the two is retired. */
export async function replaceHostKey(saas: Saas, team: Team, by: Actor): Promise<string> {
  const key = newKey();
  const replace = (current: Team) => {
    requireKey(current);
    if (current.oldHostKeyHash) throw conflict('Two host keys work already. Retire one of them first.');
    return { hostKeyHash: hostKeyHashOf(saas, key), oldHostKeyHash: current.hostKeyHash };
  };
  await changeTeam(saas, team, replace, eventOf('replaced', by));
  return key;
}

/** Ends a replacement. Retiring the new key is the way back when it was not saved. */
export function retireHostKey(saas: Saas, team: Team, which: 'old' | 'new', by: Actor): Promise<void> {
  const retire = ({ hostKeyHash, oldHostKeyHash }: Team) => {
    if (!oldHostKeyHash) throw conflict('No host key is being replaced, so there is none to retire.');
    return { hostKeyHash: which === 'old' ? hostKeyHash : oldHostKeyHash, oldHostKeyHash: null };
  };
  return changeTeam(saas, team, retire, eventOf(`the ${which} one retired`, by));
}

/** Its grants stay, but it no longer proves them: this is also the remedy for a leak. */
export function removeHostKey(saas: Saas, team: Team, by: Actor): Promise<void> {
  const remove = (current: Team) => {
    requireKey(current);
    return { hostKeyHash: null, oldHostKeyHash: null, hostKeyEra: current.hostKeyEra + 1 };
  };
  return changeTeam(saas, team, remove, eventOf('removed', by));
}

export const setHostBudget = (
  saas: Saas,
  team: Team,
  { calls, megabytes, share }: HostBudget,
  by: Actor,
): Promise<void> =>
  changeTeam(
    saas,
    team,
    { hostCalls: calls, hostMegabytes: megabytes, tenantPercent: share },
    eventOf(`${calls} calls a minute, ${megabytes} MB an hour, ${share}% for one tenant`, by),
  );
