import type { Ending } from '@trustedlogin-node/protocol';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { isPaused, paused } from '../teams/pause.ts';
import { endingOf } from './store.ts';

/** The team is part of the hash, so one team's key can never find another's grant. */
export const keyHashOf = ({ masterKey }: Saas, team: Team, accessKey: string): string =>
  masterKey.hash(`access key ${team.id}`, accessKey.toLowerCase());

/** The live grants of each key, oldest first. If there are none at all, `ended` says how the newest one ended. */
export async function lookUp(
  saas: Saas,
  team: Team,
  searchKeys: string[],
): Promise<{ matches?: Record<string, string[]>; ended?: Ending }> {
  if (isPaused(saas, team)) throw paused();
  const now = saas.clock();
  const hashes = searchKeys.map((key) => keyHashOf(saas, team, key));
  const grants = await saas.keyFinder.find(hashes);
  const live = grants.filter((grant) => !endingOf(grant, now)).reverse();
  if (live.length === 0) return { ended: grants[0] && endingOf(grants[0], now) };

  // With a prototype, V8 would make a new hidden class for each key.
  const matches: Record<string, string[]> = Object.create(null);
  for (const [position, key] of searchKeys.entries()) {
    const secretIds = live
      .filter(({ keyHash }) => keyHash === hashes[position])
      .map(({ secretId }) => secretId);
    if (secretIds.length > 0) matches[key] = secretIds;
  }
  return { matches };
}
