import { grantHashOf } from '@trustedlogin-node/crypto';
import type { Connector } from '../core/connector.ts';
import { apiOf, type Team } from '../teams/store.ts';
import { LoginFailure, loginFailureOf } from './failures.ts';
import { readPaste } from './pasted-key.ts';

export interface Match {
  team: Team;
  secretId: string;
  /** Absent for a grant that was opened from the inbox or a link. */
  accessKey?: string;
}

/** Names a grant in links and forms. Not its secretId, with which anyone could revoke it. */
export const handleOf = ({ secretId }: Match): string => grantHashOf(secretId).slice(0, 16);

/** Spends nothing and opens no ticket. */
export async function lookUp(
  connector: Connector,
  team: Team,
  keys: string[],
): Promise<{ matches: Match[]; failure?: LoginFailure }> {
  try {
    const { matches, ended } = await apiOf(connector, team).lookUp(keys);
    return {
      matches: keys.flatMap((accessKey) =>
        (matches[accessKey] ?? []).map((secretId) => ({ team, accessKey, secretId })),
      ),
      failure: ended && new LoginFailure(ended),
    };
  } catch (error) {
    return { matches: [], failure: loginFailureOf(error) };
  }
}

/** Asks every team, so that nobody has to know whose key it is. Throws the most telling failure if none has it. */
export async function findGrants(connector: Connector, teams: Team[], paste: string): Promise<Match[]> {
  if (teams.length === 0) throw new LoginFailure('no_team');
  let asking = teams;
  let trouble: LoginFailure | undefined;

  for (const keys of readPaste(paste)) {
    const results = await Promise.all(asking.map((team) => lookUp(connector, team, keys)));
    const matches = results.flatMap((result) => result.matches);
    if (matches.length > 0) return matches;
    const failures = results.flatMap(({ failure }) => failure ?? []);
    const ended = failures.find(({ kind }) => kind === 'revoked' || kind === 'expired');
    if (ended) throw ended;
    trouble ??= failures[0];
    asking = asking.filter((_, position) => !results[position]?.failure);
  }
  // A team that could not be asked may hold the key, so "unknown" would not be true.
  throw trouble ?? new LoginFailure('unknown');
}
