import { MasterKey, randomHex } from '@trustedlogin-node/crypto';
import type { Database } from '@trustedlogin-node/database';
import { invalid } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';
import { createKeyFile, keyFileOf, readKeyFile } from './data-folder.ts';
import { claimProperty, getProperty } from './properties.ts';
import type { ServiceTables } from './tables.ts';

const CHECK = 'master_key_check';

/** The database remembers which key it was made with, so that another can never write to it. */
export async function loadMasterKey(
  db: Database<ServiceTables>,
  { masterKey, dataDir }: ServiceSettings,
): Promise<MasterKey> {
  const remembered = await getProperty(db.read, CHECK);
  const given = masterKey ?? readKeyFile(dataDir);
  if (!given && remembered) {
    throw invalid(
      `The master key is missing: set TL_MASTER_KEY or restore ${keyFileOf(dataDir)}. Nothing was changed.`,
    );
  }

  const key = new MasterKey(given ?? createKeyFile(dataDir, randomHex(32)));
  const check = key.hash(CHECK, '');
  if ((remembered ?? (await db.write((tx) => claimProperty(tx, CHECK, check)))) !== check) {
    const source = masterKey ? 'TL_MASTER_KEY' : `${keyFileOf(dataDir)} (TL_MASTER_KEY is not set)`;
    throw invalid(`${source} is not the master key that this data was stored with. Nothing was changed.`);
  }
  return key;
}
