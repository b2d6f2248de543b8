// The part of a master key's rotation that concerns envelopes in Vault.

import { setTimeout as sleep } from 'node:timers/promises';
import { type Elsewhere, type Pass, reencrypted } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import { SoftDeleted } from '../core/envelope-vault.ts';
import type { Saas } from '../core/saas.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import { finishTask } from '../outbox/outbox.ts';
import { teamById } from '../teams/store.ts';
import { IN_VAULT, vaultOf } from './envelopes.ts';
import { replaceEnvelopes, type StoredGrant } from './move.ts';
import { requireServiceVault } from './vault-place.ts';

/** Longer than a grant's write to Vault and its commit take. */
const IN_FLIGHT_MS = 6000;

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
async function nameOf({ db }: Saas, { teamId, siteUrl, createdAt }: StoredGrant): Promise<string> {
  const team = await teamById(db.read, teamId);
  return `the envelope of ${siteUrl}, granted ${isoTime(createdAt)} to ${team ? `team ${team.accountId}` : 'a deleted team'}`;
}

async function reencryptInVault(saas: Saas, pass: Pass, grant: StoredGrant): Promise<string | undefined> {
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

export const envelopesInVault = (saas: Saas): Elsewhere => ({
  requireReach: () => requireServiceVault(saas),
  async reencrypt(pass) {
    await replaceEnvelopes(saas, (grant) => reencryptInVault(saas, pass, grant));
    // A missing envelope may mean the wrong Vault path. There, destroying would succeed and leave the real ones
    // behind.
    if (pass.changed === 0 && pass.unchecked.length === 0) await destroyQueued(saas);
  },
});
