// SQL over a list of rows that is given as one parameter.
import { type AliasedRawBuilder, type Compilable, sql } from 'kysely';
import { isPostgres, type Queries, storable } from './database.ts';
import { prepared } from './prepared.ts';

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
