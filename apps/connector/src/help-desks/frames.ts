// A help desk signs the opening of a frame, but not who the customer is, and the frame's URL may leak. So each
// opening is tied to the first customer that it names, and shows nothing about any other.

import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { forbidden, type User } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';
import { saveTeam } from '../teams/store.ts';
import type { Opening, Provider, Ticket } from './provider.ts';
import { ticketOf } from './provider.ts';

const CONTEXT = 'frame';
/** How long a frame has to learn the ticket from the desk's page, and to ask us about it. */
const ASK_MS = 10 * MINUTE_MS;

/** Gives what the frame must send when it asks, or nothing for a signature that has been used. */
export async function openFrame(
  connector: Connector,
  team: Team,
  provider: Provider,
  opening: Opening,
): Promise<string | undefined> {
  const { masterKey, db, clock } = connector;
  const frameHash = masterKey.hash(
    `frame ${team.accountId} ${provider.id} ${team.helpDeskSecrets[provider.id]}`,
    opening.id,
  );
  const row = { frameHash, accountId: team.accountId, provider: provider.id, expiresAt: opening.spentUntil };
  const { numInsertedOrUpdatedRows } = await db.write((tx) =>
    tx
      .insertInto('frames')
      .values(row)
      .onConflict((known) => known.doNothing())
      .executeTakeFirstOrThrow(),
  );
  if (opening.spentUntil && numInsertedOrUpdatedRows === 0n) return undefined;
  return masterKey.encrypt(
    `${CONTEXT} ${team.accountId}`,
    JSON.stringify([frameHash, clock() + ASK_MS, opening.reference]),
  );
}

/** Cuts the claimed ticket down to what this opening first named. `whole` is false if anything was cut. */
export async function ticketOfFrame(
  connector: Connector,
  team: Team,
  frame: string,
  claimed: Ticket,
): Promise<{ ticket: Ticket; whole: boolean }> {
  const { masterKey, db, clock } = connector;
  const [frameHash = '', until = 0, signed] = JSON.parse(
    masterKey.tryDecryptReturned(`${CONTEXT} ${team.accountId}`, frame) ?? '[]',
  );
  const { emails, reference } = signed ? ticketOf(claimed.emails, signed) : claimed;
  const hashOf = (claim: string) => masterKey.hash(`claim ${frameHash}`, claim);
  const hashes = [...emails, `#${reference}`].map(hashOf);
  const first =
    until > clock() &&
    (await db.write((tx) =>
      tx
        .updateTable('frames')
        .set((eb) => ({ claims: eb.fn.coalesce('claims', eb.val(JSON.stringify(hashes))) }))
        .where('frameHash', '=', frameHash)
        .returning('claims')
        .executeTakeFirst(),
    ));
  if (!first) throw forbidden('This sidebar has been open too long. Reload it.');
  const allowed = JSON.parse(first.claims ?? '[]') as string[];
  const isAllowed = (claim: string) => allowed.includes(hashOf(claim));
  return {
    ticket: {
      emails: emails.filter(isAllowed),
      reference: isAllowed(`#${reference}`) ? reference : undefined,
    },
    whole: hashes.every((hash) => allowed.includes(hash)),
  };
}

/** With a new secret, no earlier URL opens anything. */
export async function saveDeskSecret(
  connector: Connector,
  { accountId }: Team,
  provider: Provider,
  secret: string,
  by: User,
): Promise<void> {
  await saveTeam(connector, { accountId, helpDeskSecrets: { [provider.id]: secret } }, by);
  await connector.db.write((tx) =>
    tx
      .deleteFrom('frames')
      .where('accountId', '=', accountId)
      .where('provider', '=', provider.id)
      .where('expiresAt', 'is', null)
      .execute(),
  );
}
