import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import type { Queries } from './database.ts';
import { ConnectedAdapter } from './sqlite-connection.ts';

class Slot {
  constructor(readonly name: string) {}
}

const slots = new Proxy({}, { get: (_, name) => new Slot(String(name)) });

/**
 * For hot paths: builds a query once for each database instead of once for each call. `build` sees
 * placeholders, so it may pass a value on to the query but never compute with it. The query must give
 * at most one row, unless `manyRows` is set.
 */
export function prepared<Tables, Values extends object, Row>(
  build: (db: Queries<Tables>, values: Values) => Compilable<Row>,
  { manyRows = false } = {},
): (db: Queries<Tables>, values: Values) => Promise<QueryResult<Row>> {
  const compiled = new WeakMap<object, CompiledQuery<Row>>();
  return (db, values) => {
    const executor = db.getExecutor();
    const { adapter } = executor;
    let query = compiled.get(adapter);
    if (!query) {
      query = build(db, slots as Values).compile();
      compiled.set(adapter, query);
    }
    const parameters = query.parameters.map((value) =>
      value instanceof Slot ? values[value.name as keyof Values] : value,
    );
    // On SQLite, Kysely's way to the connection costs as much as the query.
    if (adapter instanceof ConnectedAdapter) {
      const many = query.query.kind === 'SelectQueryNode' ? 'json' : 'cursor';
      return adapter.connection.run<Row>(query.sql, parameters, manyRows ? many : 'one row');
    }
    return executor.executeQuery({ ...query, parameters });
  };
}
