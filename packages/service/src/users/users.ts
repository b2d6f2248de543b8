import type { Queries } from '@trustedlogin-node/database';
import { EMAIL_SHAPE, visibleOf } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import * as z from 'zod';
import { conflict, notFound } from '../refusal.ts';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';

export type UserRow = Selectable<ServiceTables['users']>;

export interface User {
  id: number;
  email: string;
  name: string;
  roles: string[];
  disabled: boolean;
  hasPassword: boolean;
  hasTotp: boolean;
  hasPasskey: boolean;
  /** Tied to an account at the identity provider. */
  linked: boolean;
  passwordKept: boolean;
  /** `users.epoch` when they were read, for `actAs` to compare. */
  epoch: number;
  /** The session that their request came with, if any. */
  sessionId?: string;
}

export const email = z
  .string()
  .overwrite(visibleOf)
  .toLowerCase()
  .max(254, 'must be at most 254 characters')
  .regex(EMAIL_SHAPE, 'must be an email address');

export const userOf = (row: UserRow): User => ({
  id: row.id,
  email: row.email,
  name: row.name,
  roles: JSON.parse(row.roles) as string[],
  disabled: row.disabled === 1,
  hasPassword: row.passwordHash !== null,
  hasTotp: row.totpSecret !== null,
  hasPasskey: row.passkeyCount > 0,
  linked: row.ssoId !== null,
  passwordKept: row.passwordKept === 1,
  epoch: row.epoch,
});

export const findUserRow = (db: Queries<ServiceTables>, address: string): Promise<UserRow | undefined> =>
  db.selectFrom('users').selectAll().where('email', '=', address).executeTakeFirst();

export async function findUser(db: Queries<ServiceTables>, id: number): Promise<User | undefined> {
  const row = await db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
  return row && userOf(row);
}

export const hasSecondStep = ({ hasTotp, hasPasskey }: User): boolean => hasTotp || hasPasskey;

export async function requireUser({ db }: Service, address: string): Promise<User> {
  const row = await findUserRow(db.read, address);
  if (!row) throw notFound(`There is no account for ${address}.`);
  return userOf(row);
}

export const listUsers = async (db: Queries<ServiceTables>): Promise<User[]> =>
  (await db.selectFrom('users').selectAll().orderBy('email').execute()).map(userOf);

export const hasUsers = async (db: Queries<ServiceTables>): Promise<boolean> =>
  (await db.selectFrom('users').select('id').limit(1).executeTakeFirst()) !== undefined;

export interface NewUser {
  email: string;
  name: string;
  roles?: string[];
  passwordHash?: string;
  ssoId?: string;
}

export async function insertUser(
  tx: Queries<ServiceTables>,
  { roles = [], ...user }: NewUser,
  now: number,
): Promise<User> {
  const row = await tx
    .insertInto('users')
    .values({ ...user, roles: JSON.stringify(roles), createdAt: now })
    .onConflict((existing) => existing.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!row) throw conflict(`There is an account for ${user.email} already.`);
  return userOf(row);
}
