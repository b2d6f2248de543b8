import { changeRights, notFound } from '@trustedlogin-node/service';
import type { Updateable } from 'kysely';
import { type NewEvent, recordEvent } from '../audit/record.ts';
import { asOwner } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { FINDERS } from '../core/team-cache.ts';

export const teamById = (db: Tx, id: number): Promise<Team | undefined> =>
  db.selectFrom('teams').selectAll().where('id', '=', id).executeTakeFirst();

export async function requireTeam({ db }: Saas, accountId: number): Promise<Team> {
  const [team] = (await FINDERS.accountId(db.read, { value: accountId })).rows;
  if (!team) throw notFound(`There is no team with account id ${accountId}.`);
  return team;
}

export const listTeams = ({ db }: Saas): Promise<Team[]> =>
  db.read.selectFrom('teams').selectAll().orderBy('accountId').execute();

type Changes = Updateable<SaasTables['teams']>;

/** Changes a team and records `event`, whose user must be an owner. As a function, `changes` gets the current row. */
export async function changeTeam(
  saas: Saas,
  team: Team,
  changes: Changes | ((current: Team) => Changes),
  event: NewEvent,
  alongside?: (tx: Tx) => Promise<void>,
): Promise<void> {
  await changeRights(saas, asOwner(team, event), async (tx) => {
    const current = await teamById(tx, team.id);
    if (!current) throw notFound('This team has been deleted.');
    const changed = await tx
      .updateTable('teams')
      .set(typeof changes === 'function' ? changes(current) : changes)
      .where('id', '=', team.id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await alongside?.(tx);
    await recordEvent(saas, tx, changed, event);
  });
  saas.teams.clear();
}
