import type { Saas } from '../core/saas.ts';
import { listTeams } from '../teams/store.ts';
import { IN_VAULT, stageCiphertext } from './envelopes.ts';

const BATCH = 20;

/** Moves envelopes from the database into Vault, and says how many. It is safe while the service runs. */
export async function moveEnvelopesToVault(saas: Saas): Promise<number> {
  let moved = 0;
  for (const team of saas.vault ? await listTeams(saas) : []) {
    for (let after: number | undefined = 0; after !== undefined; ) {
      const grants: { id: number; secretId: string; envelope: string | null }[] = await saas.db.read
        .selectFrom('grants')
        .select(['id', 'secretId', 'envelope'])
        .where('teamId', '=', team.id)
        .where('state', '=', 'live')
        .where('id', '>', after)
        .orderBy('id')
        .limit(BATCH)
        .execute();
      after = grants.at(-1)?.id;
      await Promise.all(
        grants.map(async ({ id, secretId, envelope }) => {
          if (!envelope || envelope.startsWith(IN_VAULT)) return;
          const staged = await stageCiphertext(saas, team, secretId, envelope);
          await saas.db.write(async (tx) => {
            const update = tx
              .updateTable('grants')
              .set({ envelope: staged.stored })
              .where('id', '=', id)
              .where('envelope', '=', envelope);
            // If the grant changed meanwhile, the copy in Vault is an orphan and is swept.
            if ((await update.executeTakeFirstOrThrow()).numUpdatedRows === 0n) return;
            await staged.keep(tx);
            moved++;
          });
        }),
      );
    }
  }
  return moved;
}
