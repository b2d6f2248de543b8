import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';

/** Whether any of the columns holds the text, in any letter case. `%` and `_` mean themselves. */
export function containsText(columns: readonly string[], text: string): Expression<SqlBool> {
  const pattern = `%${text.replace(/[\\%_]/g, '\\$&')}%`;
  const tests = columns.map((column) => sql`lower(${sql.ref(column)}) like lower(${pattern}) escape '\\'`);
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`;
}

/** Rows newest first. `older` is the `before` of the next page. */
export interface Page<Row> {
  rows: Row[];
  older?: number;
}

export interface PageRequest {
  limit: number;
  before?: number;
}

export const PAGE_SIZE = 50;

/** Higher than any id: the `before` of a first page. */
export const NEWEST = Number.MAX_SAFE_INTEGER;

/** How many rows one search reads. More would hold up every other request on SQLite. */
const WINDOW_ROWS = 20_000;

/** Makes a page of rows that were fetched with a limit one higher, to learn whether more follow. */
export function pageOf<Row extends { id: number }>(found: Row[], limit: number): Page<Row> {
  const rows = found.slice(0, limit);
  return { rows, older: found.length > limit ? rows.at(-1)?.id : undefined };
}

/**
 * One page of `rows`, newest first. An index must give them in order of `id`, so that the cost does not grow with the
 * table. Pass `filtered` if `select` adds conditions: then at most `WINDOW_ROWS` are searched, and a page may be
 * short.
 */
export async function searchWindow<Tables, Table extends keyof Tables, Row extends { id: number }>(
  rows: SelectQueryBuilder<Tables, Table, object>,
  { limit, before = NEWEST }: PageRequest,
  filtered: boolean,
  select: (window: SelectQueryBuilder<Tables, Table, object>) => Promise<Row[]>,
): Promise<Page<Row>> {
  const id = sql.ref<number>('id');
  const older = rows.where(id, '<', before).orderBy(id, 'desc');
  const last = filtered
    ? ((await older
        .select(id.as('id'))
        .limit(1)
        .offset(WINDOW_ROWS - 1)
        .executeTakeFirst()) as Row | undefined)
    : undefined;
  const page = pageOf(await select(older.where(id, '>=', last?.id ?? 0).limit(limit + 1)), limit);
  return { rows: page.rows, older: page.older ?? last?.id };
}
