import { conflict, notFound } from '../refusal.ts';
import { setPasswordHash } from '../users/admin.ts';
import { spendLink } from '../users/links.ts';
import { hashNewPassword } from '../users/passwords.ts';
import { findUserRow, insertUser, type User, userOf } from '../users/users.ts';
import type { Site } from '../web/site.ts';

/** Spends a set-up link or an invitation on a new account. It never touches an account that exists. */
export async function joinAsNewUser(
  site: Site,
  token: string,
  details: { email: string; name: string; password: string },
): Promise<User> {
  const { service } = site;
  const { email, name, password } = details;
  const passwordHash = await hashNewPassword(password, [email, name]);
  return service.db.write(async (tx) => {
    const link = await spendLink(service, tx, token);
    const user = await insertUser(
      tx,
      { email: link.email ?? email, name, passwordHash, roles: link.terms.roles },
      service.clock(),
    );
    await site.onInvited?.(tx, user, link.terms);
    return user;
  });
}

export function joinAsUser(site: Site, token: string, user: User): Promise<void> {
  return site.service.db.write(async (tx) => {
    const link = await spendLink(site.service, tx, token);
    if (link.purpose !== 'invitation' || link.email !== user.email)
      throw conflict('This invitation is for someone else.');
    await site.onInvited?.(tx, user, link.terms);
  });
}

export async function finishReset(
  { service }: Site,
  token: string,
  email: string,
  password: string,
): Promise<User> {
  const passwordHash = await hashNewPassword(password, [email]);
  return service.db.write(async (tx) => {
    await spendLink(service, tx, token);
    const row = await findUserRow(tx, email);
    if (!row) throw notFound('This account no longer exists.');
    await setPasswordHash(tx, userOf(row), passwordHash);
    return userOf(row);
  });
}
