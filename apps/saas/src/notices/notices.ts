// Notices that sites have sealed for their vendor's Connector. The SaaS holds each until the Connector has stored it.

import type { Columns, Given } from '@trustedlogin-node/database';
import { insertGiven, sharedStatement } from '@trustedlogin-node/database';
import type { CollectRequest, HeldNotice } from '@trustedlogin-node/protocol';
import { NOTICE_MS, NOTICES_A_REPLY } from '@trustedlogin-node/protocol';
import { sql } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { requireSignature, spendNonce } from '../teams/signed-nonce.ts';

type Row = Omit<SaasTables['notices'], 'id'>;

const contextOf = SAAS_TABLES.notices.encrypted.sealed;

const COLUMNS: Columns<Row> = {
  teamId: 'bigint',
  secretId: 'text',
  kind: 'text',
  sealed: 'text',
  at: 'bigint',
};

const insertNotice = sharedStatement('notices insert', COLUMNS, (tx: Tx, given: Given<Row>) =>
  insertGiven(tx, 'notices', COLUMNS, given),
);

/** Call it in the transaction of the change, so that neither can exist without the other. */
export async function leaveNotice(
  { masterKey, clock }: Saas,
  tx: Tx,
  { teamId, secretId }: Pick<Row, 'teamId' | 'secretId'>,
  kind: Row['kind'],
  sealed?: string,
): Promise<void> {
  // An extension's notice replaces that of the last extension, so that a stranger cannot pile them up.
  if (kind === 'extended')
    await tx
      .deleteFrom('notices')
      .where('secretId', '=', secretId)
      .where('kind', '=', sql.lit(kind))
      .execute();
  const encrypted = sealed ? masterKey.encrypt(contextOf({ teamId, secretId }), sealed) : null;
  await insertNotice(tx, { teamId, secretId, kind, sealed: encrypted, at: clock() });
}

const held = ({ clock }: Saas, db: Tx, team: Team) =>
  db
    .selectFrom('notices')
    .where('teamId', '=', team.id)
    .where('at', '>', clock() - NOTICE_MS)
    .orderBy('id');

export const hasNotices = async (saas: Saas, team: Team): Promise<boolean> =>
  (await held(saas, saas.db.read, team).select('id').limit(1).executeTakeFirst()) !== undefined;

/** Needs the vendor's signature, so that a stolen team key can neither list grants nor throw notices away. */
export async function collectNotices(
  saas: Saas,
  team: Team,
  { done, ...proof }: CollectRequest,
): Promise<HeldNotice[]> {
  await requireSignature(saas, team, proof);
  const rows = await saas.db.write(async (tx) => {
    const replay = await spendNonce(tx, proof, saas.clock());
    if (replay) throw replay;
    if (done.length > 0)
      await tx.deleteFrom('notices').where('teamId', '=', team.id).where('id', 'in', done).execute();
    return held(saas, tx, team).select(['id', 'secretId', 'sealed']).limit(NOTICES_A_REPLY).execute();
  });
  return rows.map(({ id, secretId, sealed }) => ({
    id,
    secretId,
    // A damaged notice is sent as an empty text, which the Connector drops, so that it cannot hold up the rest.
    sealed: sealed && (saas.masterKey.tryDecrypt(contextOf({ teamId: team.id, secretId }), sealed) ?? ''),
  }));
}
