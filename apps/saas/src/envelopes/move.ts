// Replacing stored envelopes while the service runs.

import { setTimeout as sleep } from 'node:timers/promises';
import { settleAll } from '@trustedlogin-node/protocol';
import { batchesOf, type Elsewhere, type Pass, reencrypted } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import type { Selectable } from 'kysely';
import { SoftDeleted } from '../core/envelope-vault.ts';
import type { Saas } from '../core/saas.ts';
import { SAAS_TABLES, type SaasTables } from '../core/tables.ts';
import { finishTask } from '../outbox/outbox.ts';
import { teamById } from '../teams/store.ts';
import { destroyLeftover, discardEnvelope, IN_VAULT, stageCiphertext, vaultOf } from './envelopes.ts';
import { requireServiceVault } from './vault-place.ts';

const AT_ONCE = 10;
/** Longer than a grant's write to Vault and its commit take. */
const IN_FLIGHT_MS = 6000;

type Row = Selectable<SaasTables['grants']> & { envelope: string };

/** Puts into Vault whatever `replace` gives for a grant, and says how many. */
async function replaceEnvelopes(
  saas: Saas,
  replace: (grant: Row) => Promise<string | undefined>,
): Promise<number> {
  let replaced = 0;
  const one = async (grant: Row) => {
    const ciphertext = await replace(grant);
    if (!ciphertext) return;
    const team = await teamById(saas.db.read, grant.teamId);
    const staged = team && (await stageCiphertext(saas, team, grant.secretId, ciphertext));
    const leftover = await saas.db.write(async (tx) => {
      // A deleted team's envelope is destroyed now, ahead of its purge.
      const update = tx
        .updateTable('grants')
        .set({ envelope: staged?.stored ?? null })
        .where('id', '=', grant.id)
        .where('envelope', '=', grant.envelope);
      // If the grant changed meanwhile, the copy in Vault is an orphan and is swept.
      if ((await update.executeTakeFirstOrThrow()).numUpdatedRows === 0n) return undefined;
      await staged?.keep(tx);
      if (staged) replaced++;
      return discardEnvelope(saas, tx, grant.teamId, grant.envelope);
    });
    await destroyLeftover(saas, leftover);
  };
  for await (const rows of batchesOf(saas, 'grants', 'envelope'))
    for (let start = 0; start < rows.length; start += AT_ONCE)
      await settleAll((rows.slice(start, start + AT_ONCE) as Row[]).map(one));
  return replaced;
}

/** Moves envelopes from the database into Vault, and says how many. */
export async function moveEnvelopesToVault(saas: Saas): Promise<number> {
  if (!saas.vault) return 0;
  await requireServiceVault(saas);
  return replaceEnvelopes(saas, async ({ envelope }) =>
    envelope.startsWith(IN_VAULT) ? undefined : envelope,
  );
}

/** Destroys the envelopes that are queued for it now, since they are still under the old key. */
async function destroyQueued(saas: Saas): Promise<void> {
  const queued = saas.db.read
    .selectFrom('outbox')
    .select(['id', 'payload'])
    .where('kind', '=', 'destroy_envelope');
  const newest = await queued.orderBy('id', 'desc').limit(1).executeTakeFirst();
  if (!newest) return;
  await sleep(IN_FLIGHT_MS);
  for (const { id, payload } of await queued.where('id', '<=', newest.id).execute()) {
    // Counting a try makes `keep` refuse, so no grant can come to point at what is destroyed here.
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

/** Names a grant for the operator. Not by its secretId, with which anyone could revoke it. */
async function nameOf({ db }: Saas, { teamId, siteUrl, createdAt }: Row): Promise<string> {
  const team = await teamById(db.read, teamId);
  return `the envelope of ${siteUrl}, granted ${isoTime(createdAt)} to ${team ? `team ${team.accountId}` : 'a deleted team'}`;
}

async function reencryptInVault(saas: Saas, pass: Pass, grant: Row): Promise<string | undefined> {
  if (!grant.envelope.startsWith(IN_VAULT)) return undefined;
  const stored = await vaultOf(saas)
    .read(grant.envelope.slice(IN_VAULT.length))
    .catch((error) => (error instanceof SoftDeleted ? error : Promise.reject(error)));
  const place = await nameOf(saas, grant);
  if (typeof stored === 'string')
    return reencrypted(saas, pass, { context: SAAS_TABLES.grants.encrypted.envelope(grant), stored, place });

  // A grant that has just been extended or has ended no longer points there.
  const now = await saas.db.read
    .selectFrom('grants')
    .select('envelope')
    .where('id', '=', grant.id)
    .executeTakeFirst();
  if (now?.envelope === grant.envelope)
    pass.unchecked.push(
      stored
        ? `Soft-deleted in Vault: ${place}. Undelete it there, or revoke the grant.`
        : `Not in Vault: ${place}. Check that VAULT_ADDR, TL_VAULT_MOUNT and TL_VAULT_PATH are the service's. If it is lost, revoke the grant.`,
    );
  return undefined;
}

/** The envelopes' part in a rotation of the master key. */
export const envelopesInVault = (saas: Saas): Elsewhere => ({
  requireReach: () => requireServiceVault(saas),
  async reencrypt(pass) {
    await replaceEnvelopes(saas, (grant) => reencryptInVault(saas, pass, grant));
    // A missing envelope may mean the wrong Vault path. There, destroying would succeed and leave the real ones
    // behind.
    if (pass.changed === 0 && pass.unchecked.length === 0) await destroyQueued(saas);
  },
});
