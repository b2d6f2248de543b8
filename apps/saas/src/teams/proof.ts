// A Connector proves that it holds the vendor's keys by signing a nonce, which works once.

import type { IdentityNonce } from '@trustedlogin-node/crypto';
import { nonceIdOf } from '@trustedlogin-node/crypto';
import { prepared } from '@trustedlogin-node/database';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

const NONCE_MEMORY_MS = 30 * DAY_MS;

const insertNonce = prepared((tx: Tx, { nonceId, expiresAt }: SaasTables['nonces']) =>
  tx
    .insertInto('nonces')
    .values({ nonceId, expiresAt })
    .onConflict((row) => row.doNothing()),
);

export async function requireSignature(saas: Saas, team: Team, proof: IdentityNonce): Promise<void> {
  if (!(await saas.signatureKeys.verify(team, proof)))
    throw new Refusal(
      403,
      'bad_signature',
      "The nonce was not signed by the Connector at this team's endpoint.",
    );
}

/** Gives the refusal if it had been spent. */
export async function spendNonce(
  tx: Tx,
  { nonce }: IdentityNonce,
  now: number,
): Promise<Refusal | undefined> {
  const { numAffectedRows } = await insertNonce(tx, {
    nonceId: nonceIdOf(nonce),
    expiresAt: now + NONCE_MEMORY_MS,
  });
  return numAffectedRows === 1n
    ? undefined
    : new Refusal(403, 'nonce_used', 'This nonce has been used before.');
}
