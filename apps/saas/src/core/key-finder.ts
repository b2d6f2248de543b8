import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Given } from '@trustedlogin-node/database';
import { groupBy, isPostgres, preparedForRows } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import type { Tx } from './tables.ts';

const MAX_MATCHES = 10_000;
const MAX_SHARED_KEYS = 128;
const COLUMNS = ['id', 'keyHash', 'secretId', 'state', 'expiresAt'] as const;

const query = preparedForRows({ keyHash: 'text' }, (db: Tx, given: Given<{ keyHash: string }>) => {
  const grants = db.selectFrom('grants').select(COLUMNS).limit(MAX_MATCHES);
  if (!isPostgres(db)) return grants.where('keyHash', 'in', db.selectFrom(given).select('given.keyHash'));
  // Key by key: asked for many at once, PostgreSQL reads the whole table until it has statistics for it.
  return db
    .selectFrom(given)
    .crossJoinLateral(grants.where('keyHash', '=', sql.ref<string>('given.keyHash')).as('found'))
    .selectAll('found')
    .limit(MAX_MATCHES);
});

/**
 * For keys with more than `MAX_MATCHES` grants. It takes live ones first, and from each network in turn, so that a
 * flood from one network cannot hide a customer's grant.
 */
function fairly(db: Tx, keyHashes: string[]): Promise<Found> {
  return db
    .selectFrom('grants')
    .select(COLUMNS)
    .where('keyHash', 'in', keyHashes)
    .orderBy(sql`case when state = 'live' then 0 else 1 end`)
    .orderBy(sql`row_number() over (partition by source, state order by used desc, id)`)
    .limit(MAX_MATCHES)
    .execute();
}

type Found = Awaited<ReturnType<typeof query>>;

/** Finds grants by access key, newest first. Lookups that arrive together share one query, as writes share one commit. */
export class KeyFinder {
  #forming: { keyHashes: Set<string>; found: Promise<Map<string, Found> | undefined> } | undefined;

  constructor(private readonly db: Tx) {}

  async find(keyHashes: string[]): Promise<Found> {
    if (keyHashes.length === 0) return [];
    if (!this.#forming || this.#forming.keyHashes.size >= MAX_SHARED_KEYS) this.#forming = this.#form();
    for (const keyHash of keyHashes) this.#forming.keyHashes.add(keyHash);
    const byKey = await this.#forming.found;
    // If the shared query hit its limit, another request's matches may have pushed ours out, so ours are fetched
    // alone.
    const found = byKey
      ? [...new Set(keyHashes)].flatMap((keyHash) => byKey.get(keyHash) ?? [])
      : await fairly(this.db, keyHashes);
    return found.sort((a, b) => b.id - a.id);
  }

  #form() {
    const keyHashes = new Set<string>();
    const found = nextTurn().then(async () => {
      if (this.#forming?.keyHashes === keyHashes) this.#forming = undefined;
      const rows = await query(
        this.db,
        Array.from(keyHashes, (keyHash) => ({ keyHash })),
      );
      return rows.length < MAX_MATCHES ? groupBy(rows, 'keyHash') : undefined;
    });
    return { keyHashes, found };
  }
}
