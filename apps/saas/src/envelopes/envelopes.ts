import { randomHex } from '@trustedlogin-node/crypto';
import { type Envelope, MINUTE_MS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { type TeamJob, unavailable } from '@trustedlogin-node/service';
import type { EnvelopeVault } from '../core/envelope-vault.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { enqueue, finishTask, outboxJob, untilDone } from '../outbox/outbox.ts';

/** A grant's `envelope` column holds the ciphertext itself, or this and a path. Base64 has no colon. */
export const IN_VAULT = 'vault:';

/** Far longer than a write to the vault and the commit after it can take. */
const ORPHAN_MS = MINUTE_MS;

const contextOf = ({ id }: Team, secretId: string) =>
  SAAS_TABLES.grants.encrypted.envelope({ teamId: id, secretId });

export function vaultOf({ vault }: Saas): EnvelopeVault {
  if (!vault) throw unavailable('This envelope is kept in Vault, but VAULT_ADDR is not set.');
  return vault;
}

export interface StagedEnvelope {
  stored: string;
  bytes: number;
  /** Call in the transaction that puts `stored` in a grant. */
  keep(tx: Tx): Promise<void>;
}

/**
 * Writes ciphertext to the vault before any grant points at it. Its destruction is queued first, and `keep` cancels
 * that. So a crash leaves at worst an orphan that is destroyed later, and never a grant without its envelope.
 */
export async function stageCiphertext(
  saas: Saas,
  team: Team,
  secretId: string,
  ciphertext: string,
): Promise<StagedEnvelope> {
  if (!saas.vault) return { stored: ciphertext, bytes: ciphertext.length, keep: async () => {} };
  // A path for each write: a refused or repeated request can then never touch the envelope in use.
  const path = `${team.accountId}/${secretId}-${randomHex(6)}`;
  const dueAt = saas.clock() + ORPHAN_MS;
  const task = await saas.db.write((tx) =>
    enqueue(tx, { kind: 'destroy_envelope', teamId: team.id, payload: path, dueAt }),
  );
  await saas.vault.write(path, ciphertext);
  return {
    stored: IN_VAULT + path,
    bytes: ciphertext.length,
    async keep(tx) {
      const { numDeletedRows } = await tx
        .deleteFrom('outbox')
        .where('id', '=', task)
        .where('tries', '=', 0)
        .executeTakeFirstOrThrow();
      if (numDeletedRows !== 1n) throw unavailable('Storing the envelope took too long. Try again.');
    },
  };
}

export const stageEnvelope = (
  saas: Saas,
  team: Team,
  secretId: string,
  envelope: Envelope,
): Promise<StagedEnvelope> =>
  stageCiphertext(
    saas,
    team,
    secretId,
    saas.masterKey.encrypt(contextOf(team, secretId), JSON.stringify(envelope)),
  );

export async function loadEnvelope(
  saas: Saas,
  team: Team,
  secretId: string,
  stored: string,
): Promise<Envelope | undefined> {
  const ciphertext = stored.startsWith(IN_VAULT)
    ? await vaultOf(saas).read(stored.slice(IN_VAULT.length))
    : stored;
  if (ciphertext === undefined) return undefined;
  const json = saas.masterKey.tryDecrypt(contextOf(team, secretId), ciphertext);
  if (json === undefined) throw unavailable('The stored envelope is damaged.');
  return JSON.parse(json) as Envelope;
}

/** What the vault still holds of an envelope that no grant points at. */
export type Leftover = { task: number; path: string } | undefined;

/** Call in the transaction that takes `stored` out of a grant. */
export async function discardEnvelope(
  saas: Saas,
  tx: Tx,
  teamId: number,
  stored: string | null,
): Promise<Leftover> {
  if (!stored?.startsWith(IN_VAULT)) return undefined;
  const path = stored.slice(IN_VAULT.length);
  return {
    path,
    task: await enqueue(tx, { kind: 'destroy_envelope', teamId, payload: path, dueAt: saas.clock() }),
  };
}

/** Tries at once what the outbox would do later. False if it is left to the outbox. */
export async function destroyLeftover(saas: Saas, leftover: Leftover): Promise<boolean> {
  if (!leftover) return true;
  try {
    await vaultOf(saas).destroy(leftover.path);
    await saas.db.write((tx) => finishTask(tx, leftover.task));
    return true;
  } catch (error) {
    saas.log.warn({ reason: messageOf(error) }, 'destroying an envelope is queued');
    return false;
  }
}

export const envelopeRemovalJob = (saas: Saas): TeamJob =>
  outboxJob(
    saas,
    { name: 'envelope removal', everyMs: SECOND_MS, kind: 'destroy_envelope', limit: 20 },
    untilDone(saas, async ({ payload }) => {
      await vaultOf(saas).destroy(payload);
      return 'done';
    }),
  );
