import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomHex } from '@trustedlogin-node/crypto';
import { backUpSqlite } from '@trustedlogin-node/database';
import { decodeFile } from '../files.ts';
import { invalid } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';
import { databaseFileOf, type ServiceName } from './open.ts';

export const keyFileOf = (dataDir: string): string => join(dataDir, 'master.key');

export function readKeyFile(dataDir: string): string | undefined {
  const file = keyFileOf(dataDir);
  if (!existsSync(file)) return undefined;
  const key = decodeFile(readFileSync(file)).trim().toLowerCase();
  if (!/^[0-9a-f]{64}$/.test(key))
    throw invalid(`${file} does not hold a master key. Restore it, or set TL_MASTER_KEY.`);
  return key;
}

/** Never replaces a key, and never leaves half of one: the file is written whole, then linked into place. */
export function createKeyFile(dataDir: string, key: string): string {
  const draft = join(dataDir, `master.key.${randomHex(4)}`);
  writeFileSync(draft, `${key}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, keyFileOf(dataDir));
  } catch (error) {
    // Another process got there first, and its key stands.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
  return readKeyFile(dataDir) ?? key;
}

export function requireEmbeddedDatabase(name: ServiceName, dataDir: string): string {
  const file = databaseFileOf(name, dataDir);
  if (!existsSync(file))
    throw invalid(`There is no ${name}.db in ${dataDir}. Set TL_DATA_DIR to the installation's folder.`);
  return file;
}

/** Makes `folder` a data folder that opens as this one did at one instant. True if it holds the master key. */
export function backUp(name: ServiceName, settings: ServiceSettings, folder: string): boolean {
  if (settings.databaseUrl) throw invalid('DATABASE_URL is set. Back PostgreSQL up with pg_dump.');
  const file = requireEmbeddedDatabase(name, settings.dataDir);
  const target = databaseFileOf(name, folder);
  if (existsSync(target)) throw invalid(`${target} exists already. Name a new folder.`);

  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const key = settings.masterKey ? undefined : readKeyFile(settings.dataDir);
  if (key && createKeyFile(folder, key) !== key)
    throw invalid(`${folder} holds another master key. Name a new folder.`);
  try {
    backUpSqlite(file, target);
  } catch (error) {
    rmSync(target, { force: true });
    throw error;
  }
  return key !== undefined;
}
