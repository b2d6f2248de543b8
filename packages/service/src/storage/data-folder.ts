import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { randomHex } from '@trustedlogin-node/crypto';
import { backUpSqlite } from '@trustedlogin-node/database';
import { decodeFile } from '../files.ts';
import { invalid } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';
import { databaseFileOf, type ServiceName } from './open.ts';

/** The two services share `master.key` in one folder, until one of them rotates to a key of its own. */
export const keyFilesOf = (name: ServiceName, dataDir: string) => ({
  own: join(dataDir, `${name}.key`),
  shared: join(dataDir, 'master.key'),
  next: join(dataDir, `${name}.next.key`),
});

export function readKeyFile(file: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const key = decodeFile(bytes).trim().toLowerCase();
  if (!/^[0-9a-f]{64}$/.test(key))
    throw invalid(`${file} does not hold a master key. Restore it, or set TL_MASTER_KEY.`);
  return key;
}

function flushFolderOf(file: string): void {
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(file), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}

/** Never replaces a key, and never leaves half of one: the file is written whole, then linked into place. */
export function createKeyFile(file: string, key: string): string {
  const draft = `${file}.${randomHex(4)}`;
  writeFileSync(draft, `${key}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    // Another process got there first, and its key stands.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
  flushFolderOf(file);
  return readKeyFile(file) ?? key;
}

/**
 * Renames the next key's file into use, and gives its path. If the other service still uses `master.key`, that stays
 * and this service gets a file of its own.
 */
export function promoteKeyFile(name: ServiceName, dataDir: string): string {
  const { own, shared, next } = keyFilesOf(name, dataDir);
  const other = name === 'saas' ? 'connector' : 'saas';
  const isTaken = existsSync(databaseFileOf(other, dataDir)) && !existsSync(keyFilesOf(other, dataDir).own);
  if (!isTaken) rmSync(own, { force: true });
  const file = isTaken ? own : shared;
  renameSync(next, file);
  flushFolderOf(file);
  return file;
}

export function requireEmbeddedDatabase(name: ServiceName, dataDir: string): string {
  const file = databaseFileOf(name, dataDir);
  if (!existsSync(file))
    throw invalid(`There is no ${name}.db in ${dataDir}. Set TL_DATA_DIR to the installation's folder.`);
  return file;
}

/** Copies a snapshot of the database, and any key files, into `folder`. True if a master key was copied. */
export function backUp(name: ServiceName, settings: ServiceSettings, folder: string): boolean {
  if (settings.databaseUrl) throw invalid('DATABASE_URL is set. Back PostgreSQL up with pg_dump.');
  const file = requireEmbeddedDatabase(name, settings.dataDir);
  const target = databaseFileOf(name, folder);
  if (existsSync(target)) throw invalid(`${target} exists already. Name a new folder.`);

  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const keyFiles = settings.masterKey
    ? []
    : Object.values(keyFilesOf(name, settings.dataDir)).filter(existsSync);
  for (const keyFile of keyFiles) {
    const key = readKeyFile(keyFile);
    if (key && createKeyFile(join(folder, basename(keyFile)), key) !== key)
      throw invalid(`${folder} holds another master key. Name a new folder.`);
  }
  try {
    backUpSqlite(file, target);
  } catch (error) {
    rmSync(target, { force: true });
    throw error;
  }
  return keyFiles.length > 0;
}
