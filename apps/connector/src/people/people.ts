import { sha256Hex } from '@trustedlogin-node/crypto';
import type { Site, User } from '@trustedlogin-node/service';
import {
  bit,
  changeRights,
  conflict,
  createLink,
  findUser,
  findUserRow,
  hasUsers,
  listUsers,
  notFound,
  sendLink,
  setProperty,
} from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import { ADMIN, isAdmin } from '../core/roles.ts';
import type { Tx } from '../core/tables.ts';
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
  changeRights(connector, asAdmin(by), async (tx) => {
    if (await findUserRow(tx, email)) throw conflict(`There is an account for ${email} already.`);
    return sendLink(connector, tx, { purpose: 'invitation', email, terms: { roles } }, by);
  });

export async function requireAnAdmin(tx: Tx): Promise<void> {
  if (!(await listUsers(tx)).some((user) => isAdmin(user) && !user.disabled))
    throw conflict('The Connector needs an admin. Make someone else one first.');
}

/** Makes a change only if an admin is left afterwards, even when two admins act at once. */
const changePerson = (
  connector: Connector,
  { id }: User,
  by: User | undefined,
  change: (tx: Tx) => Promise<unknown>,
) =>
  changeRights(connector, asAdmin(by), async (tx) => {
    if (!(await findUser(tx, id))) throw notFound('There is no such person.');
    await change(tx);
    await requireAnAdmin(tx);
  });

/** Call it within `changeRights`. */
export const storeRoles = (tx: Tx, { id }: User, roles: string[]) =>
  tx
    .updateTable('users')
    .set({ roles: JSON.stringify(roles) })
    .where('id', '=', id)
    .execute();

export const setRoles = (connector: Connector, person: User, roles: string[], by: User): Promise<void> =>
  changePerson(connector, person, by, (tx) => storeRoles(tx, person, roles));

export const setDisabled = (connector: Connector, person: User, disabled: boolean, by: User): Promise<void> =>
  changePerson(connector, person, by, (tx) =>
    tx
      .updateTable('users')
      .set({ disabled: bit(disabled) })
      .where('id', '=', person.id)
      .execute(),
  );

/** The names of the marks that keep a removed person from making a new account by single sign-on. */
export const removalMarksOf = (...names: (string | null | undefined)[]): string[] =>
  names.flatMap((name) => (name ? `removed ${sha256Hex(name)}` : []));

export const removePerson = (connector: Connector, person: User, by: User): Promise<void> =>
  changePerson(connector, person, by, async (tx) => {
    const { ssoId, email } = await tx
      .deleteFrom('users')
      .where('id', '=', person.id)
      .returning(['ssoId', 'email'])
      .executeTakeFirstOrThrow();
    for (const mark of removalMarksOf(ssoId, email)) await setProperty(tx, mark, 'true');
  });
