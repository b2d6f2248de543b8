import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Tx } from './tables.ts';

const MAX_MATCHES = 10_000;
const MAX_SHARED_KEYS = 128;

const query = (db: Tx, keyHashes: string[]) =>
  db
    .selectFrom('grants')
    .select(['keyHash', 'secretId', 'state', 'expiresAt'])
    .where('keyHash', 'in', keyHashes)
    .orderBy('id', 'desc')
    .limit(MAX_MATCHES)
    .execute();

/** For a key with more grants than fit: live ones first, and each network's in turn, so that a flood from some hides no other's. */
async function fairly(db: Tx, keyHashes: string[]): Promise<Found> {
  const rows = await db
    .selectFrom('grants')
    .select(['id', 'keyHash', 'secretId', 'state', 'expiresAt'])
    .where('keyHash', 'in', keyHashes)
    .orderBy(sql`case when state = 'live' then 0 else 1 end`)
    .orderBy(sql`row_number() over (partition by source, state order by used desc, id)`)
    .limit(MAX_MATCHES)
    .execute();
  return rows.sort((a, b) => b.id - a.id);
}

type Found = Awaited<ReturnType<typeof query>>;

/** Finds grants by access key, newest first. Lookups that arrive together share one query, as writes share one commit. */
export class KeyFinder {
  #forming: { keyHashes: string[]; found: Promise<Found> } | undefined;

  constructor(private readonly db: Tx) {}

  async find(keyHashes: string[]): Promise<Found> {
    if (keyHashes.length === 0) return [];
    if (!this.#forming || this.#forming.keyHashes.length >= MAX_SHARED_KEYS) this.#forming = this.#form();
    this.#forming.keyHashes.push(...keyHashes);
    const found = await this.#forming.found;
    // Another request's matches must not crowd this one's out.
    if (found.length === MAX_MATCHES) return fairly(this.db, keyHashes);
    return found.filter(({ keyHash }) => keyHashes.includes(keyHash));
  }

  #form() {
    const keyHashes: string[] = [];
    const found = nextTurn().then(() => {
      if (this.#forming?.keyHashes === keyHashes) this.#forming = undefined;
      return query(this.db, keyHashes);
    });
    return { keyHashes, found };
  }
}
