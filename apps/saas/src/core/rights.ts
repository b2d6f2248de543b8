import type { Acting, Holder, RightsRules, User } from '@trustedlogin-node/service';
import type { SaasTables } from './tables.ts';

/** Who caused an event. Empty for a customer's site, which the event names by its URL. */
export interface Actor {
  actor?: string;
  address?: string;
  /** On the dashboard: the person whose right is checked. */
  user?: User;
}

type OfTeam = { id: number };

export const asMember = ({ id }: OfTeam, { user }: Actor): Acting => ({ user, needs: `member ${id}` });

export const asOwner = ({ id }: OfTeam, { user }: Actor): Acting => ({ user, needs: `owner ${id}` });

export const SAAS_RIGHTS: RightsRules<SaasTables> = {
  async holders(db, userId) {
    const everyone = db
      .selectFrom('members')
      .innerJoin('users', 'users.id', 'members.userId')
      .select(['users.id', 'email', 'name', 'teamId', 'role']);
    const rows = await (userId ? everyone.where('userId', '=', userId) : everyone).execute();
    const holders = new Map<number, Holder>();
    for (const { id, email, name, teamId, role } of rows) {
      const holder = holders.get(id) ?? { id, email, name, rights: [] };
      holder.rights.push(`member ${teamId}`, ...(role === 'owner' ? [`owner ${teamId}`] : []));
      holders.set(id, holder);
    }
    return [...holders.values()];
  },

  /** Only invitations to a team in which they lost a right. */
  endsLink: (lost, teamId) => lost.includes(`member ${teamId}`) || lost.includes(`owner ${teamId}`),
};
