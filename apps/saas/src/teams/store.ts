import { prepared } from '@trustedlogin-node/database';
import { notFound } from '@trustedlogin-node/service';
import type { Selectable, Updateable } from 'kysely';
import { type NewEvent, recordEvent } from '../audit/record.ts';
import type { Saas } from '../saas.ts';
import type { SaasTables, Tx } from '../tables.ts';

export type Team = Selectable<SaasTables['teams']>;

/** The longest that an instance acts on a team as it was: a pause or new keys reach all within this time. */
export const TEAM_CACHE_MS = 250;

const teamsBy = (column: 'accountId' | 'apiKeyHash') =>
  prepared((db: Tx, { value }: { value: number | string }) =>
    db.selectFrom('teams').selectAll().where(column, '=', value),
  );

const FINDERS = { accountId: teamsBy('accountId'), apiKeyHash: teamsBy('apiKeyHash') };

/** Spares each API request a read. Only teams that exist are kept, so guesses cannot fill it. */
export class TeamCache {
  readonly #entries = new Map<number | string, { team: Team; until: number }>();

  constructor(private readonly db: Tx) {}

  async find(column: keyof typeof FINDERS, value: number | string): Promise<Team | undefined> {
    // Real time, even where the service's clock is set: it is about other instances.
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

export const teamById = (db: Tx, id: number): Promise<Team | undefined> =>
  db.selectFrom('teams').selectAll().where('id', '=', id).executeTakeFirst();

export async function requireTeam({ db }: Saas, accountId: number): Promise<Team> {
  const [team] = (await FINDERS.accountId(db.read, { value: accountId })).rows;
  if (!team) throw notFound(`There is no team with account id ${accountId}.`);
  return team;
}

export const listTeams = ({ db }: Saas): Promise<Team[]> =>
  db.read.selectFrom('teams').selectAll().orderBy('accountId').execute();

/** Changes a team and records it. */
export async function changeTeam(
  saas: Saas,
  team: Team,
  changes: Updateable<SaasTables['teams']>,
  event: NewEvent,
  alongside?: (tx: Tx) => Promise<void>,
): Promise<void> {
  await saas.db.write(async (tx) => {
    const changed = await tx
      .updateTable('teams')
      .set(changes)
      .where('id', '=', team.id)
      .returningAll()
      .executeTakeFirst();
    if (!changed) throw notFound('This team has been deleted.');
    await alongside?.(tx);
    await recordEvent(saas, tx, changed, event);
  });
  saas.teams.clear();
}
