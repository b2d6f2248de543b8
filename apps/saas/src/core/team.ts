import { prepared } from '@trustedlogin-node/database';
import type { Selectable } from 'kysely';
import type { SaasTables, Tx } from './tables.ts';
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

/** The longest that an instance acts on a team as it was: a pause or new keys reach all within this time. */
export const TEAM_CACHE_MS = 250;

const teamsBy = (column: 'accountId' | 'apiKeyHash') =>
  prepared((db: Tx, { value }: { value: number | string }) =>
    db.selectFrom('teams').selectAll().where(column, '=', value),
  );

export const FINDERS = { accountId: teamsBy('accountId'), apiKeyHash: teamsBy('apiKeyHash') };

/** Spares each API request a read. Only teams that exist are kept, so guesses cannot fill it. */
export class TeamCache {
  readonly #entries = new Map<number | string, { team: Team; until: number }>();

  constructor(private readonly db: Tx) {}

  async find(column: keyof typeof FINDERS, value: number | string): Promise<Team | undefined> {
    // Not the service's clock, which tests set: this bounds how long another instance's change goes unseen.
    const now = performance.now();
    const entry = this.#entries.get(value);
    if (entry && now < entry.until) return entry.team;
    const [team] = (await FINDERS[column](this.db, { value })).rows;
    if (team) this.#entries.set(value, { team, until: now + TEAM_CACHE_MS });
    else this.#entries.delete(value);
    return team;
  }

  clear(): void {
    this.#entries.clear();
  }
}
