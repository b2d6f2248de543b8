import type { Queries } from '@trustedlogin-node/database';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { StoredLink } from './links.ts';
import { hashNewPassword } from './passwords.ts';
import { changeAccounts, shutOut } from './rights.ts';
import { sendLink } from './send-link.ts';
import { insertUser, type User } from './users.ts';

export async function addUser(
  service: Service,
  { password, ...user }: { email: string; name: string; roles?: string[]; password?: string },
): Promise<User> {
  const passwordHash =
    password === undefined ? undefined : await hashNewPassword(password, [user.email, user.name]);
  return service.db.write((tx) => insertUser(tx, { ...user, passwordHash }, service.clock()));
}

/** Whoever had the account may have added a passkey, so after a reset none signs in by itself until it has followed the new password. */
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
export const resetPassword = (service: Service, user: User, by?: User): Promise<string | undefined> =>
  changeAccounts(service, by, async (tx) => {
    await replacePassword(tx, user, null);
    return sendLink(service, tx, { purpose: 'reset', email: user.email, terms: {} }, by);
  });

/** The operator's way back in: until its next single sign-on, the account may use a password. */
export async function keepPassword({ db }: Service, user: User): Promise<void> {
  await db.write((tx) =>
    tx.updateTable('users').set({ passwordKept: 1 }).where('id', '=', user.id).execute(),
  );
}

/** For a lost device: the user sets a second step up again after their password. */
export async function resetTotp(service: Service, user: User, by?: User): Promise<void> {
  // Someone who has lost both keeps the reset link that they have just been given.
  const links = ({ email, purpose }: StoredLink) =>
    email !== user.email || (purpose === 'reset' && user.hasPassword);
  await changeAccounts(service, by, (tx) => shutOut(tx, user, { secondStep: true, links }));
}
