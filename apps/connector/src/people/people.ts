import {
  bit,
  claimProperty,
  conflict,
  createLink,
  endSessionsOf,
  findUserRow,
  getProperty,
  hasUsers,
  listUsers,
  setProperty,
  type User,
  withdrawInvitations,
} from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { ADMIN, isAdmin } from '../core/roles.ts';
import type { Tx } from '../core/tables.ts';
import { teamsServedBy } from '../teams/store.ts';
import { queueEndOrders } from './end-orders.ts';

const TOTP_REQUIRED = 'totp_required';

export const isTotpRequired = async ({ db }: Connector): Promise<boolean> =>
  (await getProperty(db.read, TOTP_REQUIRED)) === 'true';

export const requireTotp = ({ db }: Connector, required: boolean): Promise<void> =>
  db.write((tx) => setProperty(tx, TOTP_REQUIRED, String(required)));

/** The link that makes the first admin; nothing once anyone has an account. */
export async function createSetupLink(connector: Connector): Promise<string | undefined> {
  if (await hasUsers(connector.db.read)) return undefined;
  return createLink(connector, { purpose: 'setup', email: null, terms: { roles: [ADMIN] } });
}

export async function invite(
  connector: Connector,
  email: string,
  roles: string[],
  by: User,
): Promise<string> {
  if (await findUserRow(connector.db.read, email))
    throw conflict(`There is an account for ${email} already.`);
  return createLink(connector, { purpose: 'invitation', email, terms: { roles, invitedBy: by.id } });
}

/** Makes a change only if an admin is left afterwards, even when two admins act at once. */
async function changePerson(
  connector: Connector,
  person: User,
  change: (tx: Tx) => Promise<unknown>,
): Promise<void> {
  const admins = await connector.db.write(async (tx) => {
    await claimProperty(tx, 'people_lock', '');
    const served = await teamsServedBy(tx, person.id);
    await change(tx);
    const kept = await teamsServedBy(tx, person.id);
    await queueEndOrders(
      tx,
      person,
      served.filter((accountId) => !kept.includes(accountId)),
    );
    const left = (await listUsers(tx)).filter((user) => isAdmin(user) && !user.disabled);
    if (left.length === 0) throw conflict('The Connector needs an admin. Make someone else one first.');
    return left;
  });
  // Or a former admin could come back through a link that they made earlier.
  if (!admins.some(({ id }) => id === person.id))
    await withdrawInvitations(connector, ({ terms }) => terms.invitedBy === person.id);
}

export const setRoles = (connector: Connector, person: User, roles: string[]): Promise<void> =>
  changePerson(connector, person, (tx) =>
    tx
      .updateTable('users')
      .set({ roles: JSON.stringify(roles) })
      .where('id', '=', person.id)
      .execute(),
  );

export const setDisabled = (connector: Connector, person: User, disabled: boolean): Promise<void> =>
  changePerson(connector, person, async (tx) => {
    await tx
      .updateTable('users')
      .set({ disabled: bit(disabled) })
      .where('id', '=', person.id)
      .execute();
    await endSessionsOf(tx, person.id);
  });

export const removePerson = (connector: Connector, person: User): Promise<void> =>
  changePerson(connector, person, async (tx) => {
    await tx.deleteFrom('links').where('email', '=', person.email).execute();
    await tx.deleteFrom('users').where('id', '=', person.id).execute();
  });
