// Replacing stored envelopes while the service runs.

import { setTimeout as sleep } from 'node:timers/promises';
import { batchesOf } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import { finishTask } from '../outbox/outbox.ts';
import { teamById } from '../teams/store.ts';
import {
  destroyLeftover,
  discardEnvelope,
  ENVELOPES,
  IN_VAULT,
  stageCiphertext,
  vaultOf,
} from './envelopes.ts';

const AT_ONCE = 10;
/** Longer than a grant's write to Vault and its commit take. */
const IN_FLIGHT_MS = 6000;

/** Puts into Vault whatever `replace` gives for a grant's `envelope` column, and says how many. */
async function replaceEnvelopes(
  saas: Saas,
  replace: (stored: string, context: string) => Promise<string | undefined>,
): Promise<number> {
  let replaced = 0;
  const one = async (row: Record<string, string | number>) => {
    const stored = String(row.envelope);
    const ciphertext = await replace(stored, ENVELOPES.contextOf(row));
    const team = ciphertext && (await teamById(saas.db.read, Number(row.teamId)));
    if (!team) return;
    const staged = await stageCiphertext(saas, team, String(row.secretId), ciphertext);
    const leftover = await saas.db.write(async (tx) => {
      const update = tx
        .updateTable('grants')
        .set({ envelope: staged.stored })
        .where('id', '=', Number(row.id))
        .where('envelope', '=', stored);
      // If the grant changed meanwhile, the copy in Vault is an orphan and is swept.
      if ((await update.executeTakeFirstOrThrow()).numUpdatedRows === 0n) return undefined;
      await staged.keep(tx);
      replaced++;
      return discardEnvelope(saas, tx, team.id, stored);
    });
    await destroyLeftover(saas, leftover);
  };
  for await (const rows of batchesOf(saas, ENVELOPES))
    for (let start = 0; start < rows.length; start += AT_ONCE)
      await Promise.all(rows.slice(start, start + AT_ONCE).map(one));
  return replaced;
}

/** Moves envelopes from the database into Vault, and says how many. */
export const moveEnvelopesToVault = async (saas: Saas): Promise<number> =>
  saas.vault
    ? replaceEnvelopes(saas, async (stored) => (stored.startsWith(IN_VAULT) ? undefined : stored))
    : 0;

/** Envelopes that no grant points at would otherwise wait for their turn under the old key. */
async function destroyQueued(saas: Saas): Promise<void> {
  const queued = saas.db.read
    .selectFrom('outbox')
    .select(['id', 'payload'])
    .where('kind', '=', 'destroy_envelope');
  const newest = await queued.orderBy('id', 'desc').limit(1).executeTakeFirst();
  if (!newest) return;
  await sleep(IN_FLIGHT_MS);
  for (const { id, payload } of await queued.where('id', '<=', newest.id).execute()) {
    // Claimed as the outbox does, so that no grant can keep it any more.
    const claimed = await saas.db.write((tx) =>
      tx
        .updateTable('outbox')
        .set((eb) => ({ tries: eb('tries', '+', 1) }))
        .where('id', '=', id)
        .returning('id')
        .executeTakeFirst(),
    );
    if (!claimed) continue;
    await vaultOf(saas).destroy(payload);
    await saas.db.write((tx) => finishTask(tx, id));
  }
}

/** Puts the envelopes in Vault under the current master key, and says how many were not. */
export async function reencryptInVault(saas: Saas): Promise<number> {
  const count = await replaceEnvelopes(saas, async (stored, context) => {
    const ciphertext =
      stored.startsWith(IN_VAULT) && (await vaultOf(saas).read(stored.slice(IN_VAULT.length)));
    return ciphertext ? saas.masterKey.reencrypt(context, ciphertext) : undefined;
  });
  if (count === 0) await destroyQueued(saas);
  return count;
}
