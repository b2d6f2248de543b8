import type { Database } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import type { Service } from '../service.ts';

const BATCH = 200;
const AT_ONCE = 50;

type Row = Record<string, string | number>;

/** A column that is encrypted with the master key. */
export interface EncryptedColumn {
  table: string;
  column: string;
  /** The columns by which an index finds a row. */
  keys: string[];
  /** Any others that the context names. */
  also?: string[];
  contextOf(row: Row): string;
}

/** The rows that have a value, a batch at a time. */
export async function* batchesOf(
  service: Service,
  { table, column, keys, also = [] }: EncryptedColumn,
): AsyncGenerator<Row[]> {
  const db = service.db as unknown as Database<Record<string, Row>>;
  const order = sql.join(keys.map(sql.ref));
  for (let last: Row | undefined; ; ) {
    const after = last && sql<boolean>`(${order}) > (${sql.join(keys.map((key) => last?.[key]))})`;
    const all = db.read
      .selectFrom(table)
      .select([...new Set([column, ...keys, ...also])])
      .orderBy(order)
      .limit(BATCH);
    const rows = await (after ? all.where(after) : all).execute();
    last = rows.at(-1);
    if (!last) return;
    yield rows.filter((row) => row[column] !== null);
  }
}

/** Puts every value of the column under the current key, and says how many were not. One that changes meanwhile is left alone. */
export async function reencryptColumn(service: Service, encrypted: EncryptedColumn): Promise<number> {
  const { table, column, keys, contextOf } = encrypted;
  const db = service.db as unknown as Database<Record<string, Row>>;
  let count = 0;
  for await (const rows of batchesOf(service, encrypted)) {
    const changes = rows.flatMap((row) => {
      const value = service.masterKey.reencrypt(contextOf(row), String(row[column]));
      return value ? { row, value } : [];
    });
    count += changes.length;
    // A transaction each, which cannot deadlock with a request. SQLite commits them together.
    for (let start = 0; start < changes.length; start += AT_ONCE)
      await Promise.all(
        changes.slice(start, start + AT_ONCE).map(({ row, value }) =>
          db.write((tx) =>
            tx
              .updateTable(table)
              .set({ [column]: value })
              .where((eb) => eb.and([...keys, column].map((name) => eb(name, '=', row[name] ?? ''))))
              .execute(),
          ),
        ),
      );
  }
  return count;
}
