import type { Selectable } from 'kysely';
import type { SaasTables } from './tables.ts';
export type Team = Selectable<SaasTables['teams']>;

/** A site that calls with the API key. `hosted` means that it also has the team's host key. */
export interface Client {
  team: Team;
  address: string;
  hosted: boolean;
}

export type Provable = Pick<Selectable<SaasTables['grants']>, 'used' | 'hostKeyEra'>;

export const isHosted = (team: Team, grant: Provable): boolean => grant.hostKeyEra === team.hostKeyEra;

/** Whether the grant is known to be from the site that it names. */
export const isProved = (team: Team, grant: Provable): boolean => grant.used === 1 || isHosted(team, grant);

/** The `pausedUntil` of a pause by hand. */
export const UNTIL_LIFTED = Number.MAX_SAFE_INTEGER;
