// Every change to people, roles, teams and their settings goes through `changeRights`. If it takes a right from
// anyone, what depended on that right ends in the same transaction.

import type { Queries, WriteOptions } from '@trustedlogin-node/database';
import { forbidden, notFound } from '../refusal.ts';
import type { Service } from '../service.ts';
import { claimProperty } from '../storage/properties.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { StoredLink } from './links.ts';
import { withdrawLinks } from './links.ts';
import type { User } from './users.ts';
import { findUser, userOf } from './users.ts';

type Tx = Queries<ServiceTables>;

/** Who acts, and the right that it takes. */
export interface Acting {
  /** The user as read at the start of the request. */
  user?: User;
  needs?: string;
}

/** For the operator, a background job, or a visitor who is authorised by a link or by the identity provider. */
export const NO_USER: Acting = {};

/**
 * Runs a write in a user's name. It is refused if they have lost a right or a credential since the request read them,
 * so a request that is under way when its sender is shut out changes nothing. One lock puts all such writes in order,
 * across instances. To change rights, use `changeRights`.
 */
export function actAs<Tables extends ServiceTables, Result>(
  { db, rights }: Pick<Service<Tables>, 'db' | 'rights'>,
  { user, needs }: Acting,
  work: (tx: Queries<Tables>) => Promise<Result>,
  options?: Pick<WriteOptions, 'erasing'>,
): Promise<Result> {
  return db.write(async (tx) => {
    await claimProperty(tx as Tx, 'people_lock', '');
    if (user) {
      const now = await findUser(tx as Tx, user.id);
      if (now?.epoch !== user.epoch || now.disabled)
        throw forbidden('Your account has changed meanwhile. Sign in again.');
      if (needs && !(await rights.holders(tx, user.id))[0]?.rights.includes(needs))
        throw forbidden('You no longer have the right to do that.');
    }
    return work(tx);
  }, options);
}

/**
 * Runs the change through `actAs`, and compares everyone's rights before and after. Whoever has lost one loses their
 * sessions, and the links that depended on it. The session that made the change is spared.
 */
export function changeRights<Tables extends ServiceTables, Result>(
  service: Pick<Service<Tables>, 'db' | 'rights'>,
  acting: Acting,
  change: (tx: Queries<Tables>) => Promise<Result>,
  options?: Pick<WriteOptions, 'erasing'>,
): Promise<Result> {
  const { holders, endsLink, endRest } = service.rights;
  return actAs(
    service,
    acting,
    async (tx) => {
      const before = await holders(tx);
      const result = await change(tx);
      const after = new Map((await holders(tx)).map(({ id, rights }) => [id, rights]));
      for (const person of before) {
        const lost = person.rights.filter((right) => !after.get(person.id)?.includes(right));
        if (lost.length === 0) continue;
        await endSessions(tx as Tx, person.id, acting.user?.sessionId);
        await endLinks(tx as Tx, person, ({ terms }) => endsLink(lost, terms.team?.id));
        await endRest?.(tx, person, lost);
      }
      return result;
    },
    options,
  );
}

/** Raising `epoch` also stops sign-ins and requests that are under way. Gives the updated user, if they still exist. */
async function endSessions(tx: Tx, userId: number, spared = ''): Promise<User | undefined> {
  const row = await tx
    .updateTable('users')
    .set((eb) => ({ epoch: eb('epoch', '+', 1) }))
    .where('id', '=', userId)
    .returningAll()
    .executeTakeFirst();
  await tx
    .deleteFrom('sessions')
    .where('userId', '=', userId)
    .where('tokenHash', '!=', row?.disabled ? '' : spared)
    .execute();
  return row && userOf(row);
}

function endLinks(
  tx: Tx,
  { id, email }: Pick<User, 'id' | 'email'>,
  ends: (link: StoredLink) => boolean,
): Promise<void> {
  // A reset link of release 1.0.0 does not say who made it.
  const mayBeTheirs = ({ purpose, terms }: StoredLink) =>
    terms.invitedBy === id || (purpose === 'reset' && terms.invitedBy === undefined);
  return withdrawLinks(tx, (link) => (link.email === email || mayBeTheirs(link)) && ends(link));
}

export interface Loss {
  /** Which of the links that were made by or for the person end. */
  links(link: StoredLink): boolean;
  /** What takes the place of their password. */
  passwordHash?: string | null;
  /** Their authenticator app, passkeys and recovery codes go too. */
  secondStep?: boolean;
}

/**
 * Ends a person's sessions, and what `Loss` names, when a credential changes. Call it within `actAs`. Gives the
 * updated user.
 */
export async function shutOut(tx: Tx, user: User, { links, passwordHash, secondStep }: Loss): Promise<User> {
  const ofUser = tx.updateTable('users').where('id', '=', user.id);
  if (passwordHash !== undefined) await ofUser.set({ passwordHash }).execute();
  if (secondStep) {
    await ofUser.set({ totpSecret: null, passkeyCount: 0 }).execute();
    for (const table of ['recoveryCodes', 'passkeys'] as const)
      await tx.deleteFrom(table).where('userId', '=', user.id).execute();
  }
  const now = await endSessions(tx, user.id);
  if (!now) throw notFound('This account no longer exists.');
  await endLinks(tx, user, links);
  return now;
}
