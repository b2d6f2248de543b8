// Replacing stored envelopes while the service runs.

import { settleAll } from '@trustedlogin-node/protocol';
import { batchesOf } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables } from '../core/tables.ts';
import { teamById } from '../teams/store.ts';
import { destroyLeftover, discardEnvelope, IN_VAULT, stageCiphertext } from './envelopes.ts';
import { requireServiceVault } from './vault-place.ts';

const AT_ONCE = 10;

export type StoredGrant = Selectable<SaasTables['grants']> & { envelope: string };

/** Puts into Vault whatever `replace` gives for a grant, and says how many. */
export async function replaceEnvelopes(
  saas: Saas,
  replace: (grant: StoredGrant) => Promise<string | undefined>,
): Promise<number> {
  let replaced = 0;
  const one = async (grant: StoredGrant) => {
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
      await settleAll((rows.slice(start, start + AT_ONCE) as StoredGrant[]).map(one));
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
