import { sha256Hex } from '@trustedlogin-node/crypto';
import type { Site, User } from '@trustedlogin-node/service';
import {
  bit,
  changeAccounts,
  conflict,
  createLink,
  findUser,
  findUserRow,
  hasUsers,
  listUsers,
  notFound,
  sendLink,
  setProperty,
  shutOut,
} from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { queueEndOrders } from '../core/end-order-rows.ts';
import { ADMIN, isAdmin } from '../core/roles.ts';
import type { Tx } from '../core/tables.ts';
import { expireLinksOf } from '../secrets/links.ts';
import { teamsServedBy } from '../teams/store.ts';
/** The link that makes the first admin; nothing once anyone has an account. */
export async function createSetupLink(connector: Connector): Promise<string | undefined> {
  if (await hasUsers(connector.db.read)) return undefined;
  return createLink(connector, { purpose: 'setup', email: null, terms: { roles: [ADMIN] } });
}

export const mayConfer: Site['mayConfer'] = async (db, makerId) => {
  const maker = await findUser(db, makerId);
  return maker !== undefined && isAdmin(maker) && !maker.disabled;
};

/** Gives the link, unless it goes by email. */
export const invite = (
  connector: Connector,
  email: string,
  roles: string[],
  by: User,
): Promise<string | undefined> =>
  changeAccounts(connector, by, async (tx) => {
    if (await findUserRow(tx, email)) throw conflict(`There is an account for ${email} already.`);
    return sendLink(connector, tx, { purpose: 'invitation', email, terms: { roles } }, by);
  });

/**
 * Changes a person within `changeAccounts`, and gives them as they now are. If that takes anything away, they are
 * shut out here, and on the sites of each team that they may no longer serve.
 */
export async function changePerson(
  tx: Tx,
  id: number,
  { roles, disabled }: Partial<Pick<User, 'roles' | 'disabled'>>,
): Promise<User> {
  const before = await findUser(tx, id);
  if (!before) throw notFound('There is no such person.');
  const after = { ...before, roles: roles ?? before.roles, disabled: disabled ?? before.disabled };
  const served = await teamsServedBy(tx, id);
  await tx
    .updateTable('users')
    .set({ roles: JSON.stringify(after.roles), disabled: bit(after.disabled) })
    .where('id', '=', id)
    .execute();
  const kept = await teamsServedBy(tx, id);
  await queueEndOrders(
    tx,
    before,
    served.filter((accountId) => !kept.includes(accountId)),
  );
  const loses = disabled || before.roles.some((role) => !after.roles.includes(role));
  if (!loses) return after;
  await expireLinksOf(tx, id);
  return shutOut(tx, before);
}

export async function requireAnAdmin(tx: Tx): Promise<void> {
  if (!(await listUsers(tx)).some((user) => isAdmin(user) && !user.disabled))
    throw conflict('The Connector needs an admin. Make someone else one first.');
}

/** Makes a change only if an admin is left afterwards, even when two admins act at once. */
const asAdmin = <Result>(connector: Connector, by: User | undefined, change: (tx: Tx) => Promise<Result>) =>
  changeAccounts(connector, by, async (tx) => {
    const result = await change(tx);
    await requireAnAdmin(tx);
    return result;
  });

export const setRoles = (connector: Connector, person: User, roles: string[], by?: User): Promise<User> =>
  asAdmin(connector, by, (tx) => changePerson(tx, person.id, { roles }));

export const setDisabled = (
  connector: Connector,
  person: User,
  disabled: boolean,
  by?: User,
): Promise<User> => asAdmin(connector, by, (tx) => changePerson(tx, person.id, { disabled }));

/** The names of the marks that keep a removed person from making a new account by single sign-on. */
export const removalMarksOf = (...names: (string | null | undefined)[]): string[] =>
  names.flatMap((name) => (name ? `removed ${sha256Hex(name)}` : []));

export const removePerson = (connector: Connector, person: User, by?: User): Promise<void> =>
  asAdmin(connector, by, async (tx) => {
    await changePerson(tx, person.id, { disabled: true });
    const { ssoId, email } = await tx
      .deleteFrom('users')
      .where('id', '=', person.id)
      .returning(['ssoId', 'email'])
      .executeTakeFirstOrThrow();
    for (const mark of removalMarksOf(ssoId, email)) await setProperty(tx, mark, 'true');
  });
