import { statSync } from 'node:fs';
import { join } from 'node:path';
import { migrate, openPostgres, openSqlite, prepared } from '@trustedlogin-node/database';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DATABASES, newPool, newPostgres, tempDir } from '../support/scratch.js';

const notes = (tx) =>
  tx.schema
    .createTable('notes')
    .addColumn('noteId', 'bigint', (column) => column.primaryKey())
    .addColumn('body', 'text')
    .execute();
const add =
  (noteId, body = '') =>
  (tx) =>
    tx.insertInto('notes').values({ noteId, body }).execute();
const idsIn = async ({ read }) =>
  (await read.selectFrom('notes').select('noteId').orderBy('noteId').execute()).map(({ noteId }) => noteId);

/** Gives a function that opens the same database once more. */
async function opener(kind) {
  const place = kind === 'sqlite' ? join(tempDir(), 'data', 'test.db') : await newPostgres();
  const open = async () => {
    const database = kind === 'sqlite' ? await openSqlite(place) : openPostgres(newPool(place), 'own');
    onTestFinished(() => database.close());
    return database;
  };
  return Object.assign(open, { place });
}

async function withNotes(kind) {
  const database = await (await opener(kind))();
  await migrate(database, 'test', [notes]);
  return database;
}

describe.each(DATABASES)('%s', (kind) => {
  it('undoes a failed write and keeps those beside it', async () => {
    const database = await withNotes(kind);
    await database.write(add(1));
    const results = await Promise.allSettled([
      database.write(add(2)),
      database.write((tx) => add(3)(tx).then(() => Promise.reject(new Error('no')))),
      database.write((tx) => add(4)(tx).then(() => add(1)(tx))),
      database.write(add(2 ** 52)),
    ]);
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled']);
    expect(await idsIn(database)).toEqual([1, 2, 2 ** 52]);
  });

  it('shows no reader a write before its commit', async () => {
    const database = await withNotes(kind);
    expect(await database.write((tx) => add(1)(tx).then(() => idsIn(database)))).toEqual([]);
    expect(await idsIn(database)).toEqual([1]);
  });

  it('reports a failure of a prepared query, runs it again, and sees later writes', async () => {
    const database = await withNotes(kind);
    const insert = prepared((tx, { noteId, body }) =>
      tx.insertInto('notes').values({ noteId, body }).returning('noteId'),
    );
    const find = prepared((db, { noteId }) =>
      db.selectFrom('notes').selectAll().where('noteId', '=', noteId),
    );
    await database.write((tx) => insert(tx, { noteId: 1, body: 'a\0b' }));
    expect((await find(database.read, { noteId: 1 })).rows).toEqual([{ noteId: 1, body: 'a\uFFFDb' }]);
    await expect(database.write((tx) => insert(tx, { noteId: 1, body: 'secret' }))).rejects.toMatchObject({
      name: 'DatabaseError',
      message: expect.not.stringContaining('secret'),
    });
    await database.write((tx) => insert(tx, { noteId: 2, body: null }));
    expect(await idsIn(database)).toEqual([1, 2]);
  });

  it('migrates once when instances start together, all or nothing, and refuses a newer database', async () => {
    const open = await opener(kind);
    const instances = await Promise.all([open(), open(), open()]);
    await Promise.all(instances.map((database) => migrate(database, 'test', [notes, add(1)])));
    const [database] = instances;
    await expect(migrate(database, 'test', [notes, add(1), add(2), add(2)])).rejects.toThrow();
    await migrate(database, 'test', [notes, add(1), add(3)]);
    expect(await idsIn(database)).toEqual([1, 3]);
    await expect(migrate(database, 'test', [notes])).rejects.toMatchObject({ code: 'too_new' });
  });
});

it('makes a SQLite file and its folder for their owner alone, and fails softly once closed', async () => {
  const open = await opener('sqlite');
  const database = await open();
  await migrate(database, 'test', [notes]);
  expect(
    [open.place, `${open.place}-wal`, join(open.place, '..')].map((path) => statSync(path).mode & 0o077),
  ).toEqual([0, 0, 0]);
  await database.close();
  await expect(idsIn(database)).rejects.toThrow('closed');
  await expect(database.write(add(1))).rejects.toThrow('closed');
});
