import { copyToPostgres, type Environment, invalid, openForCopy } from '@trustedlogin-node/service';
import { readSaasSettings } from './core/settings.ts';
import { moveEnvelopesToVault } from './envelopes/move.ts';
import { openSaas } from './open.ts';

/**
 * Copies the embedded installation in `TL_DATA_DIR` to `DATABASE_URL`, and its envelopes on to Vault if
 * that is set. The source stays as it is.
 */
export async function copySaasToPostgres(
  environment: Environment,
): Promise<{ rows: number; envelopes: number }> {
  const { file, target } = await openForCopy('saas', environment, (env) => openSaas(readSaasSettings(env)));
  try {
    const { problem } = (await target.vault?.check()) ?? {};
    if (problem) throw invalid(`VAULT_ADDR is not usable. ${problem}`);
    const rows = await copyToPostgres(file, target);
    return { rows, envelopes: await moveEnvelopesToVault(target) };
  } finally {
    await target.close();
  }
}
