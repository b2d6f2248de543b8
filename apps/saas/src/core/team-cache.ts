import { prepared } from '@trustedlogin-node/database';
import type { Tx } from './tables.ts';
import type { Team } from './team.ts';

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
