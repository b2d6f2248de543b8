import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { nodeSqlite, openSqlite } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LOG_BYTES } from '../../packages/database/src/checkpoints.ts';
import { libsql } from '../../packages/database/src/libsql.ts';
import { SqliteConnection } from '../../packages/database/src/sqlite-connection.ts';
import { DATABASES, storage, tempDir } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { hex } from '../support/wire.js';

const SQLITE_LIBRARIES = { libsql, ...(nodeSqlite() && { 'node:sqlite': nodeSqlite() }) };

it.each(Object.keys(SQLITE_LIBRARIES))(
  'checkpoints %s only while nobody can commit, and keeps its log short',
  async (name) => {
    const library = SQLITE_LIBRARIES[name];
    const file = join(tempDir(), 'shared.db');
    const [a, b] = [await openSqlite(file, { library }), await openSqlite(file, { library })];
    const outsider = new SqliteConnection(file, library);
    outsider.exec('pragma busy_timeout = 0; create table blobs (value blob)');
    const { checkpoint } = SqliteConnection.prototype;
    const attempts = [];
    const spy = vi.spyOn(SqliteConnection.prototype, 'checkpoint').mockImplementation(function () {
      try {
        attempts.push(outsider.exec('insert into blobs values (0)'));
      } catch ({ message }) {
        attempts.push(message);
      }
      return checkpoint.call(this);
    });
    onTestFinished(async () => {
      spy.mockRestore();
      outsider.close();
      await Promise.all([a.close(), b.close()]);
    });

    let largest = 0;
    await Promise.all(
      [a, b].map(async (db) => {
        for (let n = 0; n < 100; n++) {
          await db.write((tx) => sql`insert into blobs values (zeroblob(200000))`.execute(tx));
          largest = Math.max(largest, statSync(`${file}-wal`).size);
        }
      }),
    );
    expect(new Set(attempts)).toEqual(new Set(['database is locked']));
    expect(largest).toBeLessThan(3 * LOG_BYTES);
    expect((await a.write((tx) => sql`pragma wal_autocheckpoint`.execute(tx))).rows).toEqual([
      { walAutocheckpoint: 0 },
    ]);
    expect((await sql`select count(*) as total from blobs`.execute(b.read)).rows).toEqual([{ total: 200 }]);
  },
);

it.each(DATABASES)("waits out another instance's long migration on %s", async (database) => {
  const first = await startSaas({ database });
  let starting;
  await first.core.db.write(async (tx) => {
    if (database === 'postgres') await sql`select pg_advisory_xact_lock(${0x746c6d67})`.execute(tx);
    const { PORT: _, ...env } = first.env;
    starting = startSaas({ env });
    await sleep(3500);
  });
  expect((await fetch(`${(await starting).url}/ready`)).status).toBe(200);
});

describe.runIf(DATABASES.includes('postgres'))('a PostgreSQL role that may not create schemas', () => {
  it('is told what it needs, and starts in a schema that it owns', async () => {
    const env = await storage('postgres');
    const admin = new pg.Client(env.DATABASE_URL);
    await admin.connect();
    const url = Object.assign(new URL(env.DATABASE_URL), { username: `role_${hex(4)}`, password: hex(8) });
    onTestFinished(() =>
      admin
        .query(`drop owned by ${url.username} cascade; drop role ${url.username}`)
        .finally(() => admin.end()),
    );
    await admin.query(`create role ${url.username} login password '${url.password}'`);
    const start = () => startSaas({ env: { ...env, DATABASE_URL: url.href } });
    await expect(start()).rejects.toThrow('create the schema trustedlogin_saas with this role as its owner');
    await admin.query(`create schema trustedlogin_saas authorization ${url.username}`);
    expect((await (await start()).newKeys()).accountId).toBe(1);
  });
});
