import { prepared } from '@trustedlogin-node/database';
import {
  cut,
  type Envelope,
  type GrantRequest,
  LIMITS,
  metaText,
  SECOND_MS,
} from '@trustedlogin-node/protocol';
import { conflict } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { destroyLeftover, discardEnvelope, type Leftover, stageEnvelope } from '../envelopes/envelopes.ts';
import { keyHashOf } from './look-up.ts';
import { lockGrant } from './store.ts';

interface GrantRow {
  secretId: string;
  teamId: number;
  keyHash: string;
  siteUrl: string;
  reference: string;
  createdAt: number;
  expiresAt: number | null;
  envelope: string;
}

const insertGrant = prepared(
  (tx: Tx, { secretId, teamId, keyHash, siteUrl, reference, createdAt, expiresAt, envelope }: GrantRow) =>
    tx
      .insertInto('grants')
      .values({
        secretId,
        teamId,
        keyHash,
        siteUrl,
        reference,
        createdAt,
        expiresAt,
        envelope,
        state: 'live',
        sweepAt: expiresAt,
      })
      .onConflict((row) => row.column('secretId').doNothing()),
);

function envelopeOf({ identifier, siteUrl, clientPublicKey, nonce, metaData }: GrantRequest): Envelope {
  // PHP would encode an empty object again as a list, and the signature would no longer fit.
  const filled = metaData && Object.keys(metaData).length > 0;
  return { identifier, siteUrl, publicKey: clientPublicKey, nonce, metaData: filled ? metaData : [] };
}

async function extend(saas: Saas, tx: Tx, team: Team, row: GrantRow): Promise<Leftover> {
  const grant = await lockGrant(tx, team, row.secretId);
  if (grant?.siteUrl !== row.siteUrl)
    throw conflict('This secretId belongs to another team or another siteUrl.');
  // Otherwise an extension that was delayed on its way could undo a revocation.
  if (grant.state === 'revoked')
    throw conflict('This secretId belongs to a revoked grant. Grant access anew.');
  const { keyHash, expiresAt, envelope, reference } = row;
  await tx
    .updateTable('grants')
    .set({
      state: 'live',
      keyHash,
      expiresAt,
      sweepAt: expiresAt,
      envelope,
      reference: reference || undefined,
    })
    .where('id', '=', grant.id)
    .execute();
  return discardEnvelope(saas, tx, team.id, grant.envelope);
}

/** Creates the grant, or extends it if its secretId is known. */
export async function saveGrant(
  saas: Saas,
  team: Team,
  request: GrantRequest,
  address: string,
): Promise<void> {
  const { secretId, siteUrl } = request;
  const expiresAt = request.expiresAt ? request.expiresAt * SECOND_MS : null;
  const staged = await stageEnvelope(saas, team, secretId, envelopeOf(request));
  const row: GrantRow = {
    secretId,
    teamId: team.id,
    keyHash: keyHashOf(saas, team, request.accessKey),
    siteUrl,
    reference: cut(metaText(request.metaData, 'reference_id'), LIMITS.textLength),
    createdAt: saas.clock(),
    expiresAt,
    envelope: staged.stored,
  };
  const detail = `${row.reference && `reference ${row.reference}, `}${expiresAt ? `until ${isoTime(expiresAt)}` : 'with no end'}`;

  const replaced = await saas.db.write(async (tx) => {
    const created = (await insertGrant(tx, row)).numAffectedRows === 1n;
    const leftover = created ? undefined : await extend(saas, tx, team, row);
    await staged.keep(tx);
    await recordEvent(saas, tx, team, {
      type: created ? 'grant.created' : 'grant.extended',
      grant: row,
      address,
      detail,
    });
    return leftover;
  });
  await destroyLeftover(saas, replaced);
}
