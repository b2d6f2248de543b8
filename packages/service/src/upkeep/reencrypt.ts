import type { Database } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import type { Service } from '../service.ts';
import type { AnyRow, AnyTables } from '../storage/description.ts';

const BATCH = 200;
const AT_ONCE = 50;

/** What one pass over the stored values found. */
export interface Pass {
  /** How many were under an earlier key. */
  changed: number;
  /** The places of values that no key opens, old or new. */
  damaged: string[];
  /** A message for each value that could not be read, and so may still be under an earlier key. */
  unchecked: string[];
}

export const newPass = (): Pass => ({ changed: 0, damaged: [], unchecked: [] });

/** The rows that have a value in `column`, a batch at a time. */
export async function* batchesOf(service: Service, table: string, column: string): AsyncGenerator<AnyRow[]> {
  const db = service.db as unknown as Database<AnyTables>;
  const key = service.tables[table]?.key ?? [];
  const order = sql.join(key.map(sql.ref));
  for (let last: AnyRow | undefined; ; ) {
    const after = last && sql<boolean>`(${order}) > (${sql.join(key.map((name) => last?.[name]))})`;
    const all = db.read.selectFrom(table).selectAll().orderBy(order).limit(BATCH);
    const rows = await (after ? all.where(after) : all).execute();
    last = rows.at(-1);
    if (!last) return;
    yield rows.filter((row) => row[column] !== null);
  }
}

/** Gives the value under the current key if it was under an earlier one, and notes what it found in `pass`. */
export function reencrypted(
  { masterKey }: Service,
  pass: Pass,
  { context, stored, place }: { context: string; stored: string; place: string },
): string | undefined {
  const value = masterKey.reencrypt(context, stored);
  if (value) pass.changed++;
  else if (masterKey.tryDecrypt(context, stored) === undefined) pass.damaged.push(place);
  return value;
}

/** A column may hold a pointer such as `vault:<path>` in place of ciphertext, which is base64 and has no colon. */
const isKeptElsewhere = (stored: string) => stored.includes(':');

/** Puts every encrypted column of every table under the current key. A value that changes meanwhile is left alone. */
export async function reencryptTables(service: Service, pass: Pass): Promise<void> {
  const db = service.db as unknown as Database<AnyTables>;
  for (const [table, { key, encrypted = {} }] of Object.entries(service.tables)) {
    for (const [column, contextOf] of Object.entries(encrypted)) {
      const renew = (row: AnyRow) => {
        const stored = String(row[column]);
        if (!contextOf || isKeptElsewhere(stored)) return undefined;
        const place = `${table}.${column} (${key[0]} ${row[key[0]]})`;
        const value = reencrypted(service, pass, { context: contextOf(row), stored, place });
        if (!value) return undefined;
        // A transaction each, which cannot deadlock with a request. SQLite commits them together.
        return db.write((tx) =>
          tx
            .updateTable(table)
            .set({ [column]: value })
            .where((eb) => eb.and([...key, column].map((name) => eb(name, '=', row[name] ?? ''))))
            .execute(),
        );
      };
      for await (const rows of batchesOf(service, table, column))
        for (let start = 0; start < rows.length; start += AT_ONCE)
          await Promise.all(rows.slice(start, start + AT_ONCE).map(renew));
    }
  }
}
