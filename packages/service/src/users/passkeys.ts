import { isIP } from 'node:net';
import type { AuthenticationResponseJSON, RegistrationResponseJSON } from '@simplewebauthn/server';
import { sha256Hex } from '@trustedlogin-node/crypto';
import type { Queries } from '@trustedlogin-node/database';
import { hostOf, isLoopbackUrl, MINUTE_MS } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import * as z from 'zod';
import { conflict, invalid, notFound } from '../refusal.ts';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { bit } from '../storage/tables.ts';
import { actAs, shutOut } from './rights.ts';
import { replaceRecoveryCodes } from './totp.ts';
import type { User } from './users.ts';
import { findUser, hasSecondStep, userOf } from './users.ts';

const CHALLENGE_MS = 15 * MINUTE_MS;
const MOST_PASSKEYS = 20;

export type Passkey = Selectable<ServiceTables['passkeys']>;

/** Only a hint, and not signed, so one that makes no sense is dropped. */
const transportList = z
  .array(z.string().regex(/^[a-z-]{1,20}$/))
  .max(10)
  .catch([]);

/** It is large, and many installations never need it. */
const library = () => import('@simplewebauthn/server');

/** Browsers make passkeys only for a host name, over HTTPS or on localhost. */
export function takesPasskeys({ settings: { publicUrl } }: Service): boolean {
  const url = new URL(publicUrl);
  return isIP(hostOf(url)) === 0 && (url.protocol === 'https:' || isLoopbackUrl(publicUrl));
}

const refused = () => invalid('That passkey was not accepted. Try again, or use another way.');

/** A challenge is its own expiry, encrypted for one browser. So nothing is stored until it is answered. */
const newChallenge = ({ masterKey, clock }: Service, browser: string) =>
  masterKey.encrypt(`challenge ${browser}`, String(clock() + CHALLENGE_MS));

/** What the library must find in an answer, and the step that keeps it from being used twice. */
function expectationOf(service: Service, browser: string) {
  const { origin, hostname } = new URL(service.settings.publicUrl);
  const answered = { challengeHash: '', expiresAt: 0 };
  return {
    expected: {
      expectedOrigin: origin,
      expectedRPID: hostname,
      requireUserVerification: true,
      expectedChallenge(given: string) {
        const challenge = Buffer.from(given, 'base64url').toString();
        answered.challengeHash = sha256Hex(challenge);
        answered.expiresAt = Number(service.masterKey.tryDecryptReturned(`challenge ${browser}`, challenge));
        return answered.expiresAt > service.clock();
      },
    },
    async spendChallenge(tx: Queries<ServiceTables>) {
      const insert = tx
        .insertInto('challenges')
        .values(answered)
        .onConflict((row) => row.doNothing());
      if ((await insert.executeTakeFirstOrThrow()).numInsertedOrUpdatedRows !== 1n) throw refused();
    },
  };
}

/** The library's errors quote what was sent. */
const orRefused = <Result>(work: () => Promise<Result>): Promise<Result> =>
  Promise.resolve()
    .then(work)
    .catch(() => Promise.reject(refused()));

export const listPasskeys = ({ db }: Service, user: User): Promise<Passkey[]> =>
  db.read.selectFrom('passkeys').selectAll().where('userId', '=', user.id).orderBy('createdAt').execute();

const idsOf = async (service: Service, user: User) =>
  (await listPasskeys(service, user)).map(({ credentialId, transports }) => ({
    id: credentialId,
    transports: JSON.parse(transports),
  }));

export const creationOptions = async (
  service: Service,
  rpName: string,
  user: User,
  browser: string,
): Promise<object> =>
  (await library()).generateRegistrationOptions({
    rpName,
    rpID: new URL(service.settings.publicUrl).hostname,
    // With the service's name, since two on one host would otherwise overwrite each other's passkeys.
    userID: new TextEncoder().encode(`${service.name} ${user.id}`),
    userName: user.email,
    userDisplayName: user.name,
    challenge: newChallenge(service, browser),
    excludeCredentials: await idsOf(service, user),
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
  });

/** Without a user, any passkey of this host may answer. */
export const requestOptions = async (
  service: Service,
  user: User | undefined,
  browser: string,
): Promise<object> =>
  (await library()).generateAuthenticationOptions({
    rpID: new URL(service.settings.publicUrl).hostname,
    challenge: newChallenge(service, browser),
    allowCredentials: user && (await idsOf(service, user)),
    userVerification: 'required',
  });

const addToCount = (tx: Queries<ServiceTables>, user: User, step: number) =>
  tx
    .updateTable('users')
    .set((eb) => ({ passkeyCount: eb('passkeyCount', '+', step) }))
    .where('id', '=', user.id)
    .returningAll()
    .executeTakeFirstOrThrow();

/** If it is the user's first second step, this also ends their sessions and gives recovery codes. */
export async function addPasskey(
  service: Service,
  user: User,
  { name, answer, browser }: { name: string; answer: string; browser: string },
): Promise<{ user: User; codes?: string[] }> {
  const { expected, spendChallenge } = expectationOf(service, browser);
  const { verifyRegistrationResponse } = await library();
  const { registrationInfo } = await orRefused(() =>
    verifyRegistrationResponse({ ...expected, response: JSON.parse(answer) as RegistrationResponseJSON }),
  );
  if (!registrationInfo) throw refused();
  const { id, publicKey, counter, transports } = registrationInfo.credential;
  const row = {
    credentialId: id,
    userId: user.id,
    name,
    publicKey: Buffer.from(publicKey).toString('base64'),
    counter,
    transports: JSON.stringify(transportList.parse(transports)),
    secondStepOnly: bit(false),
    createdAt: service.clock(),
  };
  return actAs(service, { user }, async (tx) => {
    await spendChallenge(tx);
    const insert = tx
      .insertInto('passkeys')
      .values(row)
      .onConflict((taken) => taken.doNothing());
    if ((await insert.executeTakeFirstOrThrow()).numInsertedOrUpdatedRows !== 1n) throw refused();
    const counted = await addToCount(tx, user, 1);
    if (counted.passkeyCount > MOST_PASSKEYS)
      throw conflict(`You have ${MOST_PASSKEYS} passkeys. Remove one first.`);
    if (hasSecondStep(user)) return { user: userOf(counted) };
    return {
      user: await shutOut(tx, user, { links: () => false }),
      codes: await replaceRecoveryCodes(service, tx, user),
    };
  });
}

/** Also ends the user's sessions, since one may have been opened with this passkey. */
export const removePasskey = (service: Service, user: User, credentialId: string): Promise<User> =>
  actAs(service, { user }, async (tx) => {
    const removal = tx
      .deleteFrom('passkeys')
      .where('userId', '=', user.id)
      .where('credentialId', '=', credentialId);
    if ((await removal.executeTakeFirstOrThrow()).numDeletedRows === 0n)
      throw notFound('You have no such passkey.');
    if (!hasSecondStep(userOf(await addToCount(tx, user, -1))))
      await tx.deleteFrom('recoveryCodes').where('userId', '=', user.id).execute();
    return shutOut(tx, user, { links: () => false });
  });

/** Gives the passkey's owner. As a second step, pass the user of the first as `following`: it must then be theirs. */
export async function checkPasskey(
  service: Service,
  answer: string,
  browser: string,
  following?: User,
): Promise<User> {
  const { expected, spendChallenge } = expectationOf(service, browser);
  const response = await orRefused(
    async () =>
      z.looseObject({ id: z.string() }).parse(JSON.parse(answer)) as unknown as AuthenticationResponseJSON,
  );
  const find = (db: Queries<ServiceTables>) =>
    db.selectFrom('passkeys').selectAll().where('credentialId', '=', response.id).executeTakeFirst();
  const passkey = await find(service.db.read);
  if (!passkey || (following && passkey.userId !== following.id)) throw refused();
  const credential = {
    id: passkey.credentialId,
    publicKey: new Uint8Array(Buffer.from(passkey.publicKey, 'base64')),
    counter: passkey.counter,
  };
  const { verifyAuthenticationResponse } = await library();
  const { verified, authenticationInfo } = await orRefused(() =>
    verifyAuthenticationResponse({ ...expected, response, credential }),
  );
  if (!verified) throw refused();
  return actAs(service, { user: following }, async (tx) => {
    await spendChallenge(tx);
    const [current, owner] = [await find(tx), await findUser(tx, passkey.userId)];
    if (!current || !owner || owner.disabled) throw refused();
    if (current.secondStepOnly && !following)
      throw invalid(
        'Your password has been reset since this passkey was last used. Sign in with the new one first.',
      );
    await tx
      .updateTable('passkeys')
      .set({ counter: authenticationInfo.newCounter, secondStepOnly: 0 })
      .where('credentialId', '=', response.id)
      .execute();
    return owner;
  });
}
