import type { Queries } from '@trustedlogin-node/database';
import { conflict, notFound } from '../refusal.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { replacePassword } from '../users/admin.ts';
import type { OneTimeLink } from '../users/links.ts';
import { deadLink, readLink, spendLink } from '../users/links.ts';
import { hashNewPassword } from '../users/passwords.ts';
import { changeRights, NO_USER } from '../users/rights.ts';
import { findUserRow, insertUser, type User, userOf } from '../users/users.ts';
import type { Site } from '../web/site.ts';

/**
 * Reads a link, and checks that its maker still has the right to have made it. `changeRights` withdraws such links,
 * but an earlier release may have left one behind.
 */
export async function readLiveLink(
  site: Site,
  db: Queries<ServiceTables>,
  token: string,
): Promise<OneTimeLink> {
  const link = await readLink(site.service, db, token);
  const { invitedBy } = link.terms;
  if (invitedBy && !(await site.mayConfer(db, invitedBy, link.terms))) throw deadLink();
  return link;
}

/** Call it within `changeRights`. */
export async function spendLiveLink(
  site: Site,
  tx: Queries<ServiceTables>,
  token: string,
): Promise<OneTimeLink> {
  await readLiveLink(site, tx, token);
  return spendLink(site.service, tx, token);
}

/** Spends a set-up link or an invitation on a new account. It never touches an account that exists. */
export async function joinAsNewUser(
  site: Site,
  token: string,
  details: { email: string; name: string; password: string },
): Promise<User> {
  const { service } = site;
  const { email, name, password } = details;
  const passwordHash = await hashNewPassword(password, [email, name]);
  return changeRights(service, NO_USER, async (tx) => {
    const link = await spendLiveLink(site, tx, token);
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
  return changeRights(site.service, { user }, async (tx) => {
    const link = await spendLiveLink(site, tx, token);
    if (link.purpose !== 'invitation' || link.email !== user.email)
      throw conflict('This invitation is for someone else.');
    await site.onInvited?.(tx, user, link.terms);
  });
}

export async function finishReset(site: Site, token: string, email: string, password: string): Promise<User> {
  const passwordHash = await hashNewPassword(password, [email]);
  return changeRights(site.service, NO_USER, async (tx) => {
    await spendLiveLink(site, tx, token);
    const row = await findUserRow(tx, email);
    if (!row) throw notFound('This account no longer exists.');
    return replacePassword(tx, userOf(row), passwordHash);
  });
}
