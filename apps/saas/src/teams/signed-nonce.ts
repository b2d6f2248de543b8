// A Connector proves that it holds the vendor's keys by signing a nonce, which works once.

import type { IdentityNonce } from '@trustedlogin-node/crypto';
import { nonceIdOf } from '@trustedlogin-node/crypto';
import type { Columns, Given } from '@trustedlogin-node/database';
import { insertGiven, sharedStatement } from '@trustedlogin-node/database';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

const NONCE_MEMORY_MS = 30 * DAY_MS;

const COLUMNS: Columns<SaasTables['nonces']> = { nonceId: 'text', expiresAt: 'bigint' };

const insertNonce = sharedStatement(
  'nonces insert',
  COLUMNS,
  (tx: Tx, given: Given<SaasTables['nonces']>) =>
    insertGiven(tx, 'nonces', COLUMNS, given)
      .onConflict((row) => row.doNothing())
      .returning('nonceId'),
  'nonceId',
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
  const [spent] = await insertNonce(tx, {
    nonceId: nonceIdOf(nonce),
    expiresAt: now + NONCE_MEMORY_MS,
  });
  return spent ? undefined : new Refusal(403, 'nonce_used', 'This nonce has been used before.');
}
