import { locked } from '@trustedlogin-node/database';
import {
  conflict,
  createLink,
  type LinkTerms,
  notFound,
  type User,
  withdrawInvitations,
} from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/event-types.ts';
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

/** Gives the link to pass on. Whoever opens it must sign in, or register, as that address. */
export async function inviteMember(
  saas: Saas,
  team: Team,
  invitee: { email: string; role: MemberRole; invitedBy?: number },
  by: Actor,
): Promise<string> {
  const { email, role, invitedBy } = invitee;
  await saas.db.write((tx) =>
    recordEvent(saas, tx, team, {
      type: 'team.members_changed',
      detail: `${email} invited as ${role}`,
      ...by,
    }),
  );
  return createLink(saas, {
    purpose: 'invitation',
    email,
    terms: { team: { id: team.id, role }, invitedBy },
  });
}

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
  await saas.db.write(async (tx) => {
    await locked(tx, tx.selectFrom('teams').select('id').where('id', '=', team.id)).execute();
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
  // Or a former owner could come back through a link that they made earlier.
  if (role !== 'owner')
    await withdrawInvitations(saas, ({ terms }) => terms.team?.id === team.id && terms.invitedBy === userId);
}
