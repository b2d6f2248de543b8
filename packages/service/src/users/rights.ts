// The one way out. Whatever takes a right or a credential away goes through `shutOut`.

import type { Queries } from '@trustedlogin-node/database';
import { forbidden, notFound } from '../refusal.ts';
import type { Service } from '../service.ts';
import { claimProperty } from '../storage/properties.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { StoredLink } from './links.ts';
import { withdrawLinks } from './links.ts';
import type { User } from './users.ts';
import { findUser, userOf } from './users.ts';

type Tx = Queries<ServiceTables>;

/**
 * A change to accounts, rights or links. These take turns, also across instances, and `actor` must have lost
 * nothing since they were read: so a request that is under way when its sender is shut out changes nothing.
 */
export function changeAccounts<Tables extends ServiceTables, Result>(
  { db }: Pick<Service<Tables>, 'db'>,
  actor: User | undefined,
  change: (tx: Queries<Tables>) => Promise<Result>,
): Promise<Result> {
  return db.write(async (tx) => {
    await claimProperty(tx as Tx, 'people_lock', '');
    const now = actor && (await findUser(tx as Tx, actor.id));
    if (actor && (now?.epoch !== actor.epoch || now.disabled))
      throw forbidden('Your account has changed meanwhile. Sign in again.');
    return change(tx);
  });
}

export interface Loss {
  /** Which of the links that were made by or for the person end. Default: all. */
  links?(link: StoredLink): boolean;
  /** What takes the place of their password. */
  passwordHash?: string | null;
  /** Their authenticator app, passkeys and recovery codes go too. */
  secondStep?: boolean;
}

/** Ends a person's sign-ins, those under way and their links. Call it within `changeAccounts`. Gives them as they now are. */
export async function shutOut(
  tx: Tx,
  { id, email }: User,
  { links = () => true, passwordHash, secondStep }: Loss = {},
): Promise<User> {
  const row = await tx
    .updateTable('users')
    .set((eb) => ({
      epoch: eb('epoch', '+', 1),
      passwordHash,
      ...(secondStep && { totpSecret: null, passkeyCount: 0 }),
    }))
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirst();
  if (!row) throw notFound('This account no longer exists.');
  for (const table of secondStep
    ? (['sessions', 'recoveryCodes', 'passkeys'] as const)
    : (['sessions'] as const))
    await tx.deleteFrom(table).where('userId', '=', id).execute();
  // A reset link of release 1.0.0 does not say who made it.
  const mayBeTheirs = ({ purpose, terms }: StoredLink) =>
    terms.invitedBy === id || (purpose === 'reset' && terms.invitedBy === undefined);
  await withdrawLinks(tx, (link) => (link.email === email || mayBeTheirs(link)) && links(link));
  return userOf(row);
}
