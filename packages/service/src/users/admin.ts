import type { Queries } from '@trustedlogin-node/database';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { insertLink, type OneTimeLink, type StoredLink, withdrawLinks } from './links.ts';
import { hashNewPassword } from './passwords.ts';
import { type Acting, changeRights, NO_USER, shutOut } from './rights.ts';
import { sendLink } from './send-link.ts';
import { insertUser, type User } from './users.ts';

export async function addUser(
  service: Service,
  { password, ...user }: { email: string; name: string; roles?: string[]; password?: string },
): Promise<User> {
  const passwordHash =
    password === undefined ? undefined : await hashNewPassword(password, [user.email, user.name]);
  return changeRights(service, NO_USER, (tx) => insertUser(tx, { ...user, passwordHash }, service.clock()));
}

/** Makes a link in the operator's name, so that no user's loss of rights withdraws it. */
export const createLink = (service: Service, link: OneTimeLink): Promise<string> =>
  changeRights(service, NO_USER, (tx) => insertLink(service, tx, link));

export const withdrawInvitations = (
  service: Service,
  acting: Acting,
  matches: (invitation: StoredLink) => boolean,
): Promise<void> =>
  changeRights(service, acting, (tx) =>
    withdrawLinks(tx, (link) => link.purpose === 'invitation' && matches(link)),
  );

/** An intruder may have added a passkey, so each counts only as a second step until it is used after the new password. */
export async function replacePassword(
  tx: Queries<ServiceTables>,
  user: User,
  passwordHash: string | null,
): Promise<User> {
  await tx.updateTable('passkeys').set({ secondStepOnly: 1 }).where('userId', '=', user.id).execute();
  return shutOut(tx, user, {
    passwordHash,
    links: ({ purpose, email }) => purpose === 'reset' || email !== user.email,
  });
}

/** For a lost password: the old one stops working, and a link sets a new one. */
export const resetPassword = (service: Service, user: User, acting = NO_USER): Promise<string | undefined> =>
  changeRights(service, acting, async (tx) => {
    await replacePassword(tx, user, null);
    return sendLink(service, tx, { purpose: 'reset', email: user.email, terms: {} }, acting.user);
  });

/** The operator's way back in: until its next single sign-on, the account may use a password. */
export async function keepPassword(service: Service, user: User): Promise<void> {
  await changeRights(service, NO_USER, (tx) =>
    tx.updateTable('users').set({ passwordKept: 1 }).where('id', '=', user.id).execute(),
  );
}

/** For a lost device: the user sets a second step up again after their password. */
export async function resetSecondStep(service: Service, user: User, acting = NO_USER): Promise<void> {
  // Someone who has lost both keeps the reset link that they have just been given.
  const links = ({ email, purpose }: StoredLink) =>
    email !== user.email || (purpose === 'reset' && user.hasPassword);
  await changeRights(service, acting, (tx) => shutOut(tx, user, { secondStep: true, links }));
}
