import { prepared, type Queries } from '@trustedlogin-node/database';
import { Refusal } from './refusal.ts';
import type { Service } from './service.ts';
import type { ServiceTables } from './storage/tables.ts';

export interface Limit {
  name: string;
  max: number;
  windowMs: number;
}

export class RateLimited extends Refusal {
  constructor(readonly retryAfterSeconds: number) {
    super(429, 'rate_limited', `Too many attempts. Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`);
  }
}

const count = prepared(
  (tx: Queries<ServiceTables>, { key, now, expiresAt }: { key: string; now: number; expiresAt: number }) =>
    tx
      .insertInto('rateLimits')
      .values({ key, hits: 1, expiresAt })
      .onConflict((row) =>
        row.column('key').doUpdateSet((eb) => {
          const lapsed = eb('rateLimits.expiresAt', '<=', now);
          return {
            hits: eb
              .case()
              .when(lapsed)
              .then(1)
              .else(eb('rateLimits.hits', '+', 1))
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

/** Counts one use in the database, so that the limit holds across instances, and refuses one too many. */
export async function spend(service: Service, limit: Limit, subject: string): Promise<void> {
  if (!service.settings.rateLimit) return;
  const now = service.clock();
  const values = { key: keyOf(service, limit, subject), now, expiresAt: now + limit.windowMs };
  const [row] = (await service.db.write((tx) => count(tx, values))).rows;
  if (row && row.hits > limit.max) throw new RateLimited(Math.ceil((row.expiresAt - now) / 1000));
}

export async function forgive(service: Service, limit: Limit, subject: string): Promise<void> {
  await service.db.write((tx) =>
    tx
      .deleteFrom('rateLimits')
      .where('key', '=', keyOf(service, limit, subject))
      .execute(),
  );
}
