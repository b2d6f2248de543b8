import type { User } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
export const memberRole = z.enum(['owner', 'member'], 'must be owner or member');

export type MemberRole = z.infer<typeof memberRole>;

export type Membership = Team & { role: MemberRole };

const teamsOf = ({ db }: Saas, user: User) =>
  db.read
    .selectFrom('members')
    .innerJoin('teams', 'teams.id', 'members.teamId')
    .selectAll('teams')
    .select('role')
    .where('userId', '=', user.id);

export const listMemberships = (saas: Saas, user: User): Promise<Membership[]> =>
  teamsOf(saas, user).orderBy('name').execute();

export const findMembership = (saas: Saas, user: User, accountId: number): Promise<Membership | undefined> =>
  teamsOf(saas, user).where('accountId', '=', accountId).executeTakeFirst();
