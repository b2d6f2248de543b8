import type { Acting, RightsRules, User } from '@trustedlogin-node/service';
import { userOf } from '@trustedlogin-node/service';
import { ADMIN } from './roles.ts';
import type { ConnectorTables, Tx } from './tables.ts';

const TEAM = 'team ';

const toHold = (role: string) => `role ${role}`;

export const toServe = (accountId: number): string => TEAM + accountId;

/** With no user, it is the operator or a background job. */
export const asAdmin = (user: User | undefined): Acting => ({ user, needs: toHold(ADMIN) });

/** Whether the user may log in to a team's customers. That takes an approved role, even for an admin. */
export const serves = (user: User, approvedRoles: string[]): boolean =>
  !user.disabled && approvedRoles.some((role) => user.roles.includes(role));

/** Ends the links that a person made, except a request that has been answered: the answer belongs to the team. */
const expireSecretLinks = (tx: Tx, makerId: number) =>
  tx
    .updateTable('secretLinks')
    .set({ expiresAt: 0, sweepAt: 0 })
    .where('makerId', '=', makerId)
    .where((eb) =>
      eb.or([eb('state', '=', 'asked'), eb.and([eb('state', '=', 'ready'), eb('accountId', 'is', null)])]),
    )
    .execute();

export const CONNECTOR_RIGHTS: RightsRules<ConnectorTables> = {
  async holders(db, userId) {
    const everyone = db.selectFrom('users').selectAll();
    const rows = await (userId ? everyone.where('id', '=', userId) : everyone).execute();
    const teams = (await db.selectFrom('teams').select(['accountId', 'approvedRoles']).execute()).map(
      ({ accountId, approvedRoles }) => ({ accountId, roles: JSON.parse(approvedRoles) as string[] }),
    );
    return rows.map(userOf).map((user) => ({
      ...user,
      rights: [
        'account',
        ...(user.disabled ? [] : ['signing in']),
        ...user.roles.map(toHold),
        ...teams.filter(({ roles }) => serves(user, roles)).map(({ accountId }) => toServe(accountId)),
      ],
    }));
  },

  /** Losing only a team ends no link, since invitations and resets do not depend on teams. */
  endsLink: (lost) => lost.some((right) => !right.startsWith(TEAM)),

  /** Ends their secret links, and their sessions on the sites of each team that they have lost. */
  async endRest(tx, { id: userId, name: userName }, lost) {
    await expireSecretLinks(tx, userId);
    const orders = lost
      .filter((right) => right.startsWith(TEAM))
      .map((right) => ({ accountId: Number(right.slice(TEAM.length)), userId, userName }));
    if (orders.length > 0) await tx.insertInto('endOrders').values(orders).execute();
  },
};
