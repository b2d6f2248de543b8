import { prepared, type Queries } from '@trustedlogin-node/database';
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

const count = prepared(
  (
    tx: Queries<ServiceTables>,
    { key, now, expiresAt, hits }: { key: string; now: number; expiresAt: number; hits: number },
  ) =>
    tx
      .insertInto('rateLimits')
      .values({ key, hits, expiresAt })
      .onConflict((row) =>
        row.column('key').doUpdateSet((eb) => {
          const lapsed = eb('rateLimits.expiresAt', '<=', now);
          return {
            hits: eb
              .case()
              .when(lapsed)
              .then(eb.ref('excluded.hits'))
              .else(eb('rateLimits.hits', '+', eb.ref('excluded.hits')))
              .end(),
            expiresAt: eb
              .case()
              .when(lapsed)
              .then(eb.ref('excluded.expiresAt'))
              .else(eb.ref('rateLimits.expiresAt'))
              .end(),
          };
        }),
      )
      .returning(['hits', 'expiresAt']),
);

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
  const [row] = (
    await count(tx, { key: keyOf(service, limit, subject), now, expiresAt: now + limit.windowMs, hits })
  ).rows;
  return row && row.hits > limit.max
    ? new RateLimited(Math.ceil((row.expiresAt - now) / 1000), limit.refusal)
    : undefined;
}

/** Counts one use, and refuses one too many. */
export async function spend(service: Service, limit: Limit, subject: string): Promise<void> {
  if (!service.settings.rateLimit) return;
  const refusal = await service.db.write((tx) => charge(service, tx, limit, subject));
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
