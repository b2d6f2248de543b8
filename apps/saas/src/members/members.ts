import type { Site } from '@trustedlogin-node/service';
import {
  changeRights,
  conflict,
  type LinkTerms,
  notFound,
  sendLink,
  type User,
} from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import { asOwner } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import type { MemberRole } from '../team-scope/membership.ts';
import { memberRole } from '../team-scope/membership.ts';
import { teamById } from '../teams/store.ts';

export const listMembers = (db: Tx, team: Team) =>
  db
    .selectFrom('members')
    .innerJoin('users', 'users.id', 'members.userId')
    .select(['userId', 'name', 'email', 'role'])
    .where('teamId', '=', team.id)
    .orderBy('email')
    .execute();

async function roleIn(db: Tx, teamId: number | undefined, userId: number): Promise<MemberRole | undefined> {
  const query = db
    .selectFrom('members')
    .select('role')
    .where('teamId', '=', teamId ?? 0)
    .where('userId', '=', userId);
  return (await query.executeTakeFirst())?.role;
}

export const mayConfer: Site['mayConfer'] = async (db, makerId, { team }) =>
  (await roleIn(db as Tx, team?.id, makerId)) === 'owner';

/** Gives the link, unless it goes by email. Whoever opens it must sign in, or register, as that address. */
export const inviteMember = (
  saas: Saas,
  team: Team,
  { email, role }: { email: string; role: MemberRole },
  by: Actor,
): Promise<string | undefined> =>
  changeRights(saas, asOwner(team, by), async (tx) => {
    await recordEvent(saas, tx, team, {
      type: 'team.members_changed',
      detail: `${email} invited as ${role}`,
      ...by,
    });
    return sendLink(
      saas,
      tx,
      { purpose: 'invitation', email, terms: { team: { id: team.id, role } } },
      by.user,
    );
  });

/** An invitation never demotes someone who is an owner already. */
export async function addMember(saas: Saas, tx: Tx, user: User, { team: place }: LinkTerms): Promise<void> {
  if (!place) return;
  const team = await teamById(tx, place.id);
  if (!team) throw notFound('The team that you were invited to has been deleted.');
  const role = memberRole.parse(place.role);
  await tx
    .insertInto('members')
    .values({ teamId: team.id, userId: user.id, role })
    .onConflict((row) =>
      row.columns(['userId', 'teamId']).doUpdateSet({ role }).where('members.role', '=', 'member'),
    )
    .execute();
  await recordEvent(saas, tx, team, {
    type: 'team.members_changed',
    actor: user.email,
    detail: `${user.email} joined`,
  });
}

/** With no role, removes the member. A team always keeps an owner. */
export async function changeMember(
  saas: Saas,
  team: Team,
  userId: number,
  role: MemberRole | undefined,
  by: Actor,
): Promise<void> {
  return changeRights(saas, asOwner(team, by), async (tx) => {
    const members = await listMembers(tx, team);
    const member = members.find((each) => each.userId === userId);
    if (!member) throw notFound('That person is not a member of this team.');
    if (role !== 'owner' && !members.some((each) => each.role === 'owner' && each !== member)) {
      throw conflict('A team needs an owner. Make someone else one first.');
    }
    if (role)
      await tx
        .updateTable('members')
        .set({ role })
        .where('teamId', '=', team.id)
        .where('userId', '=', userId)
        .execute();
    else await tx.deleteFrom('members').where('teamId', '=', team.id).where('userId', '=', userId).execute();
    await recordEvent(saas, tx, team, {
      type: 'team.members_changed',
      detail: `${member.email} ${role ? `is now ${role}` : 'removed'}`,
      ...by,
    });
  });
}
