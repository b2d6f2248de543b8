import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { createDatabase } from './postgres.js';

export const DATABASES = process.env.TEST_DATABASE_URL ? ['sqlite', 'postgres'] : ['sqlite'];

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));

/** In memory where there is room: no test cuts the power, so waiting for a disk proves nothing. */
const hasRoom = (folder) =>
  existsSync(folder) && statfsSync(folder).bavail * statfsSync(folder).bsize > 2 ** 30;
const SCRATCH = hasRoom('/dev/shm') ? '/dev/shm' : tmpdir();

export function tempDir() {
  const folder = mkdtempSync(join(SCRATCH, 'trustedlogin-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every byte of every file below a folder. */
export const bytesBelow = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'))
    .join('\n');

/** The URL of a new PostgreSQL database that lasts for this test. */
export async function newPostgres() {
  const { url, drop } = await createDatabase();
  onTestFinished(drop);
  return url;
}

export function newPool(connectionString) {
  const pool = new pg.Pool({ connectionString, max: 5 });
  pool.on('error', () => {});
  onTestFinished(() => pool.end());
  return pool;
}

/** Settings for empty storage of one kind. Services given the same ones share it. */
export async function storage(kind = 'sqlite') {
  const TL_DATA_DIR = tempDir();
  if (kind === 'sqlite') return { TL_DATA_DIR };
  return { TL_DATA_DIR, DATABASE_URL: await newPostgres(), TL_MASTER_KEY: randomBytes(32).toString('hex') };
}

/** Stands still until it is moved. */
export function testClock(start = Math.floor(Date.now() / 1000) * 1000) {
  let now = start;
  return Object.assign(() => now, {
    advance(ms) {
      now += ms;
    },
  });
}
