// For hot paths: one statement for many requests' rows, since each costs a round trip and a plan.

import type { Compilable } from 'kysely';
import type { Queries } from './database.ts';
import { type Columns, type Given, groupBy, preparedForRows } from './rows.ts';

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
