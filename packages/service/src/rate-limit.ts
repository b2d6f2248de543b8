import type { Given } from '@trustedlogin-node/database';
import { gathered, preparedForRows, type Queries } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import { Refusal } from './refusal.ts';
import type { Service } from './service.ts';
import type { ServiceTables } from './storage/tables.ts';

export interface Limit {
  name: string;
  max: number;
  windowMs: number;
  /** What the caller is told when it is reached. */
  refusal?: string;
}

export class RateLimited extends Refusal {
  constructor(
    readonly retryAfterSeconds: number,
    what = 'Too many attempts.',
  ) {
    super(429, 'rate_limited', `${what} Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`);
  }
}

interface Use {
  key: string;
  now: number;
  expiresAt: number;
  hits: number;
}

const addUses = preparedForRows(
  { key: 'text', now: 'bigint', expiresAt: 'bigint', hits: 'bigint' },
  (tx: Queries<ServiceTables>, given: Given<Use>) => {
    const lapsed = sql`${sql.ref('rateLimits.expiresAt')} <= (select max(now) from ${given})`;
    return tx
      .insertInto('rateLimits')
      .columns(['key', 'hits', 'expiresAt'])
      .expression(
        sql`select key, sum(hits), max(expires_at) from ${given} where true group by key order by key`,
      )
      .onConflict((row) =>
        row.column('key').doUpdateSet({
          hits: sql`excluded.hits + case when ${lapsed} then 0 else ${sql.ref('rateLimits.hits')} end`,
          expiresAt: sql`case when ${lapsed} then excluded.expires_at else ${sql.ref('rateLimits.expiresAt')} end`,
        }),
      )
      .returningAll();
  },
);

/** Adds many uses in one statement. Each is given the total up to and including itself, without the later ones. */
const count = gathered('rateLimits count', async (tx: Queries<ServiceTables>, uses: Use[]) => {
  const totals = new Map((await addUses(tx, uses)).map((row) => [row.key, row]));
  const counts = uses.toReversed().map(({ key, hits }) => {
    const row = totals.get(key);
    if (row) totals.set(key, { ...row, hits: row.hits - hits });
    return row;
  });
  return counts.reverse();
});

/** Hashed, because people type passwords into the email field. */
const keyOf = ({ masterKey }: Service, limit: Limit, subject: string) =>
  masterKey.hash(`limit ${limit.name}`, subject);

/** Counts in the database, so that the limit holds across instances. Gives the refusal if that was too much. */
export async function charge(
  service: Service,
  tx: Queries<ServiceTables>,
  limit: Limit,
  subject: string,
  hits = 1,
): Promise<RateLimited | undefined> {
  if (!service.settings.rateLimit) return undefined;
  const now = service.clock();
  const row = await count(tx, {
    key: keyOf(service, limit, subject),
    now,
    expiresAt: now + limit.windowMs,
    hits,
  });
  return row && row.hits > limit.max
    ? new RateLimited(Math.ceil((row.expiresAt - now) / 1000), limit.refusal)
    : undefined;
}

/** Counts one use, and refuses one too many. */
export async function spend(service: Service, limit: Limit, subject: string): Promise<void> {
  if (!service.settings.rateLimit) return;
  const refusal = await service.db.write((tx) => charge(service, tx, limit, subject), { shared: {} });
  if (refusal) throw refusal;
}

export async function forgive(service: Service, limit: Limit, subject: string): Promise<void> {
  await service.db.write((tx) =>
    tx
      .deleteFrom('rateLimits')
      .where('key', '=', keyOf(service, limit, subject))
      .execute(),
  );
}
