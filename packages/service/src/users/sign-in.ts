import { MINUTE_MS, visitorOf } from '@trustedlogin-node/protocol';
import { forgive, spend } from '../rate-limit.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { passwordMatches } from './passwords.ts';
import { findUserRow, type User, userOf } from './users.ts';

const WINDOW_MS = 10 * MINUTE_MS;
const BY_ADDRESS = { name: 'sign-in address', max: 100, windowMs: WINDOW_MS };
const BY_PAIR = { name: 'sign-in pair', max: 10, windowMs: WINDOW_MS };
/** Higher than the limit for one address, so that one stranger cannot lock a user out. */
const BY_ACCOUNT = { name: 'sign-in account', max: 50, windowMs: WINDOW_MS };

/** For every route that hashes a password for a stranger. */
export const limitAddress = (service: Service, address: string): Promise<void> =>
  spend(service, BY_ADDRESS, visitorOf(address));

/** One answer for an unknown address, a wrong password and a disabled account. */
export async function checkPassword(
  service: Service,
  email: string,
  password: string,
  address: string,
): Promise<User> {
  const pair = `${visitorOf(address)} ${email}`;
  await limitAddress(service, address);
  await spend(service, BY_PAIR, pair);
  await spend(service, BY_ACCOUNT, email);
  const row = await findUserRow(service.db.read, email);
  if (!(await passwordMatches(row?.passwordHash, password)) || !row || row.disabled) {
    throw new Refusal(401, 'wrong_credentials', 'The email address or password is wrong.');
  }
  await Promise.all([forgive(service, BY_PAIR, pair), forgive(service, BY_ACCOUNT, email)]);
  return userOf(row);
}
