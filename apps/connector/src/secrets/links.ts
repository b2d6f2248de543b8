// Links that send a secret, or ask for one. Only browsers have a link's key. The Connector stores ciphertext, and
// hashes by which a browser proves that it has the key.

import { openAnswer, randomHex, safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import { locked } from '@trustedlogin-node/database';
import { DAY_MS, HOUR_MS, hasPassed } from '@trustedlogin-node/protocol';
import type { User } from '@trustedlogin-node/service';
import { actAs, conflict, notFound, Refusal } from '@trustedlogin-node/service';
import type { Selectable, Updateable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import { toServe } from '../core/rights.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';
import { listKeys } from '../keys/keyring.ts';
import { CustomerRefusal } from '../languages/refusals.tsx';
import type { Team } from '../teams/store.ts';
import { teamsOf } from '../teams/store.ts';

export const MOST_SECRET_BYTES = 64 * 1024;
export const MOST_GUESSES = 5;
/** How a browser reads a link's passphrase. Release 1.1.0 took it exactly as it was typed. */
export const PASSPHRASE = { none: 0, exact: 1, tidied: 2 } as const;
/** How long the maker can still see what became of a link. */
const REMEMBER_MS = 30 * DAY_MS;
const MOST_VISITS = 20;

export type SecretLink = Selectable<ConnectorTables['secretLinks']>;

export interface Visit {
  did: 'answered' | 'opened';
  at: number;
  address: string;
  /** The browser, or the team member. */
  by: string;
}

export interface Proofs {
  link: string;
  proof: string;
}

const contextOf = CONNECTOR_TABLES.secretLinks.encrypted.box;

const WAITING: SecretLink['state'][] = ['asked', 'ready'];

/** Expiry holds from its very moment, whether or not the sweep has been by. */
export const stateOf = (
  { state, expiresAt }: Pick<SecretLink, 'state' | 'expiresAt'>,
  now: number,
): SecretLink['state'] => (WAITING.includes(state) && hasPassed(expiresAt, now) ? 'expired' : state);

const gone = (): Refusal => new CustomerRefusal(410, 'expired', 'gone');

const ended = (state: SecretLink['state'], now: number) => ({ state, box: null, sweepAt: now + REMEMBER_MS });

export async function createSecretLink(
  connector: Connector,
  maker: User,
  {
    link,
    proof,
    box,
    hours,
    ...terms
  }: Proofs &
    Pick<SecretLink, 'accountId' | 'label' | 'once' | 'hasPassphrase'> & { box?: string; hours: number },
): Promise<string> {
  const linkId = randomHex(16);
  const expiresAt = connector.clock() + hours * HOUR_MS;
  const row = {
    ...terms,
    linkId,
    makerId: maker.id,
    makerName: maker.name,
    linkHash: sha256Hex(link),
    proofHash: sha256Hex(proof),
    state: box ? ('ready' as const) : ('asked' as const),
    box: box && connector.masterKey.encrypt(contextOf({ linkId }), box),
    visits: '[]',
    expiresAt,
    sweepAt: expiresAt,
  };
  const needs = terms.accountId === null ? undefined : toServe(terms.accountId);
  await actAs(connector, { user: maker, needs }, (tx) => tx.insertInto('secretLinks').values(row).execute());
  return linkId;
}

const byLinkId = (db: Tx, linkId: string) =>
  db.selectFrom('secretLinks').selectAll().where('linkId', '=', linkId);

/** What a link's holder may do with it now: read a sent secret, or answer a request. */
const isOpenToHolder = (found: SecretLink | undefined, now: number): found is SecretLink =>
  found !== undefined && stateOf(found, now) === (found.accountId === null ? 'ready' : 'asked');

/** Looking spends nothing, so a mail scanner that follows the link does no harm. */
export async function lookAt({ db, clock }: Connector, linkId: string): Promise<SecretLink> {
  const found = await byLinkId(db.read, linkId).executeTakeFirst();
  if (!isOpenToHolder(found, clock())) throw gone();
  return found;
}

const change = (tx: Tx, { id }: SecretLink, changes: Updateable<ConnectorTables['secretLinks']>) =>
  tx.updateTable('secretLinks').set(changes).where('id', '=', id).execute();

/** The earliest visits are always kept, since an unknown first reader is what the link's maker most needs to see. */
function withVisit({ visits }: SecretLink, visit: Visit): string {
  const all = [...(JSON.parse(visits) as Visit[]), visit];
  return JSON.stringify(all.length > MOST_VISITS ? all.toSpliced(2, 1) : all);
}

/** Hands the ciphertext out. Call it with the row locked, so that of two readers one wins. */
async function takeBox({ masterKey }: Connector, tx: Tx, found: SecretLink, visit: Visit): Promise<string> {
  const box = masterKey.decrypt(contextOf(found), found.box ?? '');
  await change(tx, found, { visits: withVisit(found, visit), ...(found.once && ended('spent', visit.at)) });
  return box;
}

/**
 * Checks the holder's proofs, then runs `act`. Only someone with the whole link can use up a passphrase guess. That
 * refusal is thrown after the commit, so that the guess is counted.
 */
async function asHolder<Result>(
  { db, clock }: Connector,
  linkId: string,
  { link, proof }: Proofs,
  act: (tx: Tx, found: SecretLink) => Promise<Result>,
): Promise<Result> {
  const outcome = await db.write(
    async (tx) => {
      const found = await locked(tx, byLinkId(tx, linkId)).executeTakeFirst();
      if (!isOpenToHolder(found, clock())) throw gone();
      if (!safeEqual(sha256Hex(link), found.linkHash))
        throw new CustomerRefusal(422, 'invalid_input', 'alteredKey');
      if (safeEqual(sha256Hex(proof), found.proofHash)) return act(tx, found);
      const left = MOST_GUESSES - found.guesses - 1;
      await change(tx, found, { guesses: found.guesses + 1, ...(left === 0 && ended('guessed', clock())) });
      return left === 0
        ? new CustomerRefusal(410, 'expired', 'lastPassphrase')
        : new CustomerRefusal(422, 'invalid_input', 'wrongPassphrase', { count: left });
    },
    { erasing: true },
  );
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}

export const revealSent = (
  connector: Connector,
  linkId: string,
  proofs: Proofs,
  visit: Visit,
): Promise<string> =>
  asHolder(connector, linkId, proofs, (tx, found) =>
    found.accountId === null ? takeBox(connector, tx, found, visit) : Promise.reject(gone()),
  );

export const storeAnswer = (
  connector: Connector,
  linkId: string,
  proofs: Proofs,
  box: string,
  visit: Visit,
): Promise<void> =>
  asHolder(connector, linkId, proofs, async (tx, found) => {
    if (found.accountId === null) throw gone();
    await change(tx, found, {
      state: 'ready',
      box: connector.masterKey.encrypt(contextOf(found), box),
      visits: withVisit(found, visit),
    });
  });

/** For anyone who serves the team that asked. An answer that no key opens is not spent: the key may yet be imported. */
export async function revealAnswer(
  connector: Connector,
  user: User,
  linkId: string,
  visit: Visit,
): Promise<string> {
  const boxKeys = (await listKeys(connector)).map(({ box }) => box);
  const teams = await teamsOf(connector, user);
  return actAs(
    connector,
    { user },
    async (tx) => {
      const found = await locked(tx, byLinkId(tx, linkId)).executeTakeFirst();
      if (!found || !teams.some(({ accountId }) => accountId === found.accountId))
        throw notFound('Your teams have no such request.');
      if (stateOf(found, visit.at) !== 'ready')
        throw conflict('This request has no answer that is still to be opened.');
      const text = openAnswer(await takeBox(connector, tx, found, visit), linkId, boxKeys);
      if (text === undefined)
        throw conflict('This answer is damaged, or sealed to a key that has been retired. Ask for it again.');
      return text;
    },
    { erasing: true },
  );
}

/** The secrets that a person has sent, and the requests of the teams that they serve. */
export const linksOf = (db: Tx, user: User, teams: Team[]) =>
  db
    .selectFrom('secretLinks')
    .where((eb) =>
      eb.or([
        eb.and([eb('accountId', 'is', null), eb('makerId', '=', user.id)]),
        ...teams.map(({ accountId }) => eb('accountId', '=', accountId)),
      ]),
    );

export async function destroySecretLink(connector: Connector, user: User, linkId: string): Promise<void> {
  const teams = await teamsOf(connector, user);
  const { numUpdatedRows } = await actAs(
    connector,
    { user },
    (tx) =>
      tx
        .updateTable('secretLinks')
        .set(ended('destroyed', connector.clock()))
        .where('id', 'in', linksOf(tx, user, teams).select('id').where('linkId', '=', linkId))
        .where('state', 'in', WAITING)
        .executeTakeFirstOrThrow(),
    { erasing: true },
  );
  if (numUpdatedRows === 0n) throw notFound('You have no such link that is still waiting.');
}

/** Deletes the ciphertext of links that have expired. */
export async function endExpiredLinks({ db, clock }: Connector): Promise<undefined> {
  const now = clock();
  const due = (queries: Tx) =>
    queries.selectFrom('secretLinks').select('id').where('sweepAt', '<=', now).where('state', 'in', WAITING);
  if (!(await due(db.read).limit(1).executeTakeFirst())) return;
  await db.write(
    (tx) =>
      tx
        .updateTable('secretLinks')
        .set(ended('expired', now))
        .where('sweepAt', '<=', now)
        .where('state', 'in', WAITING)
        .execute(),
    { erasing: true },
  );
}
