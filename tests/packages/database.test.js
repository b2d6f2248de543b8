import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  gathered,
  insertGiven,
  locked,
  migrate,
  openPostgres,
  openSqlite,
  prepared,
  sharedStatement,
} from '@trustedlogin-node/database';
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

const COLUMNS = { noteId: 'bigint', body: 'text' };
const insert = sharedStatement(
  'notes insert',
  COLUMNS,
  (tx, given) =>
    insertGiven(tx, 'notes', COLUMNS, given)
      .onConflict((row) => row.doNothing())
      .returningAll(),
  'noteId',
);

describe.each(DATABASES)('shared writes on %s', (kind) => {
  it('each get their own row, with text as text, and only the first gets a key that two want', async () => {
    const database = await withNotes(kind);
    const bodies = ['{"a",\\b}', 'NULL', null, '', 'nul\0', 'half \ud83d', '🔑 ü', '12', '[1]'];
    const rows = [...bodies.map((body, noteId) => ({ noteId, body })), { noteId: 0, body: 'twin' }];
    const results = await Promise.all(
      rows.map((row) => database.write((tx) => insert(tx, row), { shared: {} })),
    );
    expect(results.map((own) => own.map(({ body }) => body))).toEqual([
      ...bodies.map((body) => [body?.replace(/\0|\ud83d$/, '\ufffd') ?? null]),
      [],
    ]);
  });

  it('lose nothing to one that throws or that the database refuses, and keep none of it', async () => {
    const database = await withNotes(kind);
    await database.write(add(1));
    const works = [
      (tx) => insert(tx, { noteId: 2, body: '' }),
      (tx) => insert(tx, { noteId: 3, body: '' }).then(() => Promise.reject(new Error('no'))),
      (tx) => insert(tx, { noteId: 4, body: '' }).then(() => add(1)(tx)),
      (tx) => insert(tx, { noteId: 5, body: '' }),
    ];
    const results = await Promise.allSettled(works.map((work) => database.write(work, { shared: {} })));
    expect([
      results.map(({ value, reason }) => value?.length ?? reason.message.split(':')[0]),
      await idsIn(database),
    ]).toEqual([
      [1, 'no', 'The database failed', 1],
      [1, 2, 5],
    ]);
  });

  it('about one subject each see the one before', async () => {
    const database = await withNotes(kind);
    await database.write(add(1));
    async function append(tx) {
      const { body } = await locked(tx, tx.selectFrom('notes').select('body')).executeTakeFirst();
      await tx
        .updateTable('notes')
        .set({ body: `${body}x` })
        .execute();
      return body.length;
    }
    const seen = await Promise.all(
      Array.from({ length: 9 }, () => database.write(append, { shared: { subject: 'one' } })),
    );
    expect(seen.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  });
});

it('runs statements that are due together in the order of their names, however they were made or called', async () => {
  const ran = [];
  const statement = (name) => gathered(name, async () => [ran.push(name)]);
  const [c, a, b] = ['order c', 'order a', 'order b'].map(statement);
  const db = {};
  await Promise.all([b(db), c(db), a(db)]);
  expect(ran).toEqual(['order a', 'order b', 'order c']);
  expect(() => statement('order a')).toThrow('Two statements');
});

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

it.runIf(DATABASES.includes('postgres'))(
  'keeps a value that PostgreSQL cannot read out of the error',
  async () => {
    const database = await withNotes('postgres');
    await expect(database.write(add('a-secret'))).rejects.toThrow(/^The database failed: 22P02$/);
  },
);
