// For hot paths: one statement for many requests' rows, since each costs a round trip and a plan.

import { type AliasedRawBuilder, type Compilable, sql } from 'kysely';
import type { Queries } from './database.ts';
import { isPostgres, storable } from './database.ts';
import { prepared } from './prepared.ts';

interface Asker<Values, Result> {
  values: Values;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** What waits on each connection, by the name of its statement. */
const waiting = new WeakMap<object, Map<string, () => void>>();
const taken = new Set<string>();

function runWaiting(db: object): void {
  const due = [...(waiting.get(db) ?? [])];
  waiting.delete(db);
  for (const [, run] of due.sort(([a], [b]) => (a < b ? -1 : 1))) run();
}

/**
 * Calls that are made in the same turn of the event loop become one call of `all`, which gives each its result.
 * Statements that are due together run in the order of their names, so that every instance takes its locks alike.
 * Begin `name` with the table.
 */
export function gathered<Tables, Values, Result>(
  name: string,
  all: (db: Queries<Tables>, list: Values[]) => Promise<Result[]>,
): (db: Queries<Tables>, values: Values) => Promise<Result> {
  if (taken.has(name)) throw new Error(`Two statements are named "${name}".`);
  taken.add(name);
  const askersOn = new WeakMap<object, Asker<Values, Result>[]>();

  async function run(db: Queries<Tables>, askers: Asker<Values, Result>[]): Promise<void> {
    askersOn.delete(db);
    try {
      const results = await all(
        db,
        askers.map(({ values }) => values),
      );
      for (const [position, { resolve }] of askers.entries()) resolve(results[position] as Result);
    } catch (error) {
      for (const { reject } of askers) reject(error);
    }
  }

  function begin(db: Queries<Tables>): Asker<Values, Result>[] {
    const askers: Asker<Values, Result>[] = [];
    askersOn.set(db, askers);
    // Scheduled from a promise's callback, this runs after all other promise callbacks that are due.
    if (!waiting.has(db)) process.nextTick(runWaiting, db);
    waiting.set(
      db,
      (waiting.get(db) ?? new Map()).set(name, () => run(db, askers)),
    );
    return askers;
  }

  return (db, values) =>
    new Promise((resolve, reject) => {
      (askersOn.get(db) ?? begin(db)).push({ values, resolve, reject });
    });
}

export type Columns<Values> = Record<keyof Values & string, 'text' | 'bigint'>;
export type Given<Values> = AliasedRawBuilder<Values, 'given'>;

/** JSON would carry half a character into SQLite as bytes that are no text. */
const wellFormed = (value: unknown) => (typeof value === 'string' ? value.toWellFormed() : value);

/** Like `prepared`, for a query over a list of rows, which `build` sees as the table `given`. */
export function preparedForRows<Tables, Values extends object, Row>(
  columns: Columns<Values>,
  build: (db: Queries<Tables>, given: Given<Values>) => Compilable<Row>,
): (db: Queries<Tables>, list: Values[]) => Promise<Row[]> {
  const names = Object.keys(columns) as (keyof Values & string)[];
  const onPostgres = prepared(
    (db: Queries<Tables>, lists: Record<string, unknown>) => {
      const fields = names.map(
        (name) => sql`unnest(${lists[name]}::${sql.raw(columns[name])}[]) as ${sql.ref(name)}`,
      );
      return build(db, sql<Values>`(select ${sql.join(fields)})`.as('given'));
    },
    { manyRows: true },
  );
  const onSqlite = prepared(
    (db: Queries<Tables>, { json }: { json: string }) => {
      const fields = names.map((name, position) => sql`value ->> ${sql.lit(position)} as ${sql.ref(name)}`);
      return build(db, sql<Values>`(select ${sql.join(fields)} from json_each(${json}))`.as('given'));
    },
    { manyRows: true },
  );
  return async (db, list) => {
    const result = isPostgres(db)
      ? onPostgres(
          db,
          Object.fromEntries(names.map((name) => [name, storable(list.map((values) => values[name]))])),
        )
      : onSqlite(db, {
          json: JSON.stringify(list.map((values) => storable(names.map((name) => wellFormed(values[name]))))),
        });
    return (await result).rows;
  };
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Row, Key extends keyof Row>(rows: Row[], key: Key): Map<Row[Key], Row[]> {
  const groups = new Map<Row[Key], Row[]>();
  for (const row of rows) {
    const group = groups.get(row[key]);
    if (group) group.push(row);
    else groups.set(row[key], [row]);
  }
  return groups;
}

/**
 * One caller's part in a statement over many rows. It gets the rows of the result that have its own `key`; of callers
 * with the same key, only the first.
 */
export function sharedStatement<Tables, Values extends object, Row>(
  name: string,
  columns: Columns<Values>,
  build: (db: Queries<Tables>, given: Given<Values>) => Compilable<Row>,
  key?: keyof Values & keyof Row,
): (db: Queries<Tables>, values: Values) => Promise<Row[]> {
  const run = preparedForRows(columns, build);
  return gathered(name, async (db, list) => {
    const rows = await run(db, list);
    if (!key) return list.map(() => []);
    const byKey: Map<unknown, Row[]> = groupBy(rows, key);
    return list.map((values) => {
      const own = byKey.get(values[key]) ?? [];
      byKey.delete(values[key]);
      return own;
    });
  });
}

/** Starts an insert of the given rows. SQLite needs the `where` to tell a following `on conflict` from a join. */
export const insertGiven = <Tables, Table extends keyof Tables & string, Values>(
  db: Queries<Tables>,
  table: Table,
  columns: Columns<Values>,
  given: Given<Values>,
) =>
  db
    .insertInto(table)
    .columns(Object.keys(columns) as never[])
    .expression(sql`select * from ${given} where true`);
