import type { Columns, Given } from '@trustedlogin-node/database';
import { insertGiven, sharedStatement } from '@trustedlogin-node/database';
import {
  type Envelope,
  expiryInMs,
  type GrantRequest,
  metaText,
  NOTICE_FIELD,
  networkOf,
  referenceOf,
  sealedNotice,
} from '@trustedlogin-node/protocol';
import type { Bit } from '@trustedlogin-node/service';
import { bit, conflict } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import { recordEvent } from '../audit/record.ts';
import type { EventType } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Client, Team } from '../core/team.ts';
import { destroyLeftover, discardEnvelope, type Leftover, stageEnvelope } from '../envelopes/envelopes.ts';
import { leaveNotice } from '../notices/notices.ts';
import { chargeStorage, mayRecord } from './budget.ts';
import { keyHashOf } from './look-up.ts';
import type { Grant } from './store.ts';
import { lockGrant } from './store.ts';

interface GrantRow {
  secretId: string;
  teamId: number;
  keyHash: string;
  state: 'live';
  siteUrl: string;
  reference: string;
  createdAt: number;
  expiresAt: number | null;
  sweepAt: number | null;
  envelope: string;
  source: string;
  bytes: number;
  sendsNotices: Bit;
  hostKeyEra: number;
}

const COLUMNS: Columns<GrantRow> = {
  secretId: 'text',
  teamId: 'bigint',
  keyHash: 'text',
  state: 'text',
  siteUrl: 'text',
  reference: 'text',
  createdAt: 'bigint',
  expiresAt: 'bigint',
  sweepAt: 'bigint',
  envelope: 'text',
  source: 'text',
  bytes: 'bigint',
  sendsNotices: 'bigint',
  hostKeyEra: 'bigint',
};

const insertGrant = sharedStatement(
  'grants insert',
  COLUMNS,
  (tx: Tx, given: Given<GrantRow>) =>
    insertGiven(tx, 'grants', COLUMNS, given)
      .onConflict((row) => row.column('secretId').doNothing())
      .returning('secretId'),
  'secretId',
);

function noticeIn({ metaData }: GrantRequest): string | undefined {
  const sealed = metaText(metaData, NOTICE_FIELD);
  return sealed ? sealedNotice.safeParse(sealed).data : undefined;
}

function envelopeOf({ identifier, siteUrl, clientPublicKey, nonce, metaData }: GrantRequest): Envelope {
  // PHP would encode an empty object again as a list, and the signature would no longer fit.
  const filled = metaData && Object.keys(metaData).length > 0;
  return { identifier, siteUrl, publicKey: clientPublicKey, nonce, metaData: filled ? metaData : [] };
}

/**
 * A live grant is extended even over the storage budget: it then keeps its earlier envelope, which seals the same
 * secret. Gives whether the new envelope was `taken`, and what the vault still holds of the old one.
 */
async function extend(
  saas: Saas,
  tx: Tx,
  grant: Grant,
  row: GrantRow,
  client: Client,
): Promise<{ taken: boolean; leftover?: Leftover }> {
  const { keyHash, expiresAt, envelope, reference, bytes, hostKeyEra } = row;
  const growth = bytes - grant.bytes;
  const refusal = growth > 0 ? await chargeStorage(saas, tx, client, row.siteUrl, growth) : undefined;
  // An expired grant has no envelope left, so bringing it back is a new grant.
  if (refusal && !grant.envelope) throw refusal;
  await tx
    .updateTable('grants')
    .set({
      state: 'live',
      keyHash,
      expiresAt,
      sweepAt: expiresAt,
      hostKeyEra,
      ...(!refusal && { envelope, bytes, reference: reference || undefined }),
    })
    .where('id', '=', grant.id)
    .execute();
  return refusal
    ? { taken: false }
    : { taken: true, leftover: await discardEnvelope(saas, tx, grant.teamId, grant.envelope) };
}

async function requireExtendable(tx: Tx, team: Team, { secretId, siteUrl }: GrantRow): Promise<Grant> {
  const grant = await lockGrant(tx, team, secretId);
  if (grant?.siteUrl !== siteUrl) throw conflict('This secretId belongs to another team or another siteUrl.');
  // Otherwise an extension that was delayed on its way could undo a revocation.
  if (grant.state === 'revoked')
    throw conflict('This secretId belongs to a revoked grant. Grant access anew.');
  return grant;
}

/** Creates the grant, or extends it if its secretId is known. */
export async function saveGrant(saas: Saas, client: Client, request: GrantRequest): Promise<void> {
  const { team, address, hosted } = client;
  const { secretId, siteUrl } = request;
  const expiresAt = expiryInMs(request.expiresAt || null);
  const notice = noticeIn(request);
  const staged = await stageEnvelope(saas, team, secretId, envelopeOf(request));
  const row: GrantRow = {
    secretId,
    teamId: team.id,
    keyHash: keyHashOf(saas, team, request.accessKey),
    siteUrl,
    reference: referenceOf(request),
    state: 'live',
    createdAt: saas.clock(),
    expiresAt,
    sweepAt: expiresAt,
    envelope: staged.stored,
    source: networkOf(address),
    bytes: staged.bytes,
    sendsNotices: bit(notice !== undefined),
    hostKeyEra: hosted ? team.hostKeyEra : 0,
  };
  const detail = `${row.reference && `reference ${row.reference}, `}${expiresAt ? `until ${isoTime(expiresAt)}` : 'with no end'}`;

  const replaced = await saas.db.write(
    async (tx) => {
      const record = (type: EventType, used: Bit) =>
        recordEvent(saas, tx, team, {
          type,
          grant: { secretId, siteUrl, used, hostKeyEra: row.hostKeyEra },
          address,
          detail,
        });
      if ((await insertGrant(tx, row)).length > 0) {
        // Each counts twice: the URL and the reference are in its row and its event, and an extension may add a
        // second notice.
        const refusal = await chargeStorage(
          saas,
          tx,
          client,
          siteUrl,
          row.bytes + 2 * (Buffer.byteLength(siteUrl + row.reference) + (notice?.length ?? 0)),
        );
        if (refusal) throw refusal;
        await staged.keep(tx);
        if (notice) await leaveNotice(saas, tx, row, 'granted', notice);
        await record('grant.created', 0);
        return undefined;
      }
      const grant = await requireExtendable(tx, team, row);
      const { taken, leftover } = await extend(saas, tx, grant, row, client);
      if (taken) await staged.keep(tx);
      if (notice && grant.sendsNotices && (taken || notice.length <= grant.bytes))
        await leaveNotice(saas, tx, row, 'extended', notice);
      if (await mayRecord(saas, tx, grant, client)) await record('grant.extended', grant.used);
      return leftover;
    },
    { shared: { subject: secretId } },
  );
  await destroyLeftover(saas, replaced);
}
