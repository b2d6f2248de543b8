import type { Queries } from '@trustedlogin-node/database';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { createLink } from './links.ts';
import { hashNewPassword } from './passwords.ts';
import { endSessionsOf } from './sessions.ts';
import { insertUser, type User } from './users.ts';

export async function addUser(
  service: Service,
  { password, ...user }: { email: string; name: string; roles?: string[]; password?: string },
): Promise<User> {
  const passwordHash =
    password === undefined ? undefined : await hashNewPassword(password, [user.email, user.name]);
  return service.db.write((tx) => insertUser(tx, { ...user, passwordHash }, service.clock()));
}

/** Whoever held the old password, a session or a reset link is out. */
export async function setPasswordHash(
  tx: Queries<ServiceTables>,
  user: User,
  passwordHash: string | null,
): Promise<void> {
  await tx.updateTable('users').set({ passwordHash }).where('id', '=', user.id).execute();
  await tx.deleteFrom('links').where('purpose', '=', 'reset').where('email', '=', user.email).execute();
  await endSessionsOf(tx, user.id);
}

/** For a lost password: the old one stops working, and the link that is returned sets a new one. */
export async function resetPassword(service: Service, user: User): Promise<string> {
  await service.db.write((tx) => setPasswordHash(tx, user, null));
  return createLink(service, { purpose: 'reset', email: user.email, terms: {} });
}

/** For a lost device: the user sets two-step sign-in up again after their password. */
export function resetTotp(service: Service, user: User): Promise<void> {
  return service.db.write(async (tx) => {
    await tx.updateTable('users').set({ totpSecret: null }).where('id', '=', user.id).execute();
    await tx.deleteFrom('recoveryCodes').where('userId', '=', user.id).execute();
    await endSessionsOf(tx, user.id);
  });
}
