import { deleteBatch } from '@trustedlogin-node/service';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { KeyFinder } from '../../apps/saas/src/core/key-finder.ts';
import { DATABASES } from '../support/scratch.js';
import { startSaas } from '../support/services.js';

/** Fills `table`, and gives what `work` returns and how often it read all of it. Uncommitted, so autovacuum cannot analyse it. */
async function withScans(table, columns, values, work) {
  const { db } = (await startSaas({ database: 'postgres' })).core;
  return db.write(
    async (tx) => {
      const run = (text) => sql.raw(text).execute(tx);
      const scans = async () =>
        (await run(`select seq_scan from pg_stat_xact_user_tables where relname = '${table}'`)).rows[0]
          .seqScan;
      await run(
        `insert into ${db.schema}.${table} (${columns}) select ${values} from generate_series(0, 4999) as n`,
      );
      const before = await scans();
      return [await work(tx), (await scans()) - before];
    },
    { patient: true },
  );
}

describe.runIf(DATABASES.includes('postgres'))('with no statistics, as after a restore or pg_upgrade', () => {
  it('finds many keys by their index', async () => {
    const keyHashes = Array.from({ length: 100 }, (_, n) => `key ${n}`);
    const [found, scans] = await withScans(
      'grants',
      'team_id, secret_id, key_hash, state, site_url, reference, created_at, envelope',
      "1, n, 'key ' || n, 'live', '', '', 0, repeat('x', 600)",
      (tx) => new KeyFinder(tx).find([...keyHashes, ...keyHashes]),
    );
    expect([found.map(({ keyHash }) => keyHash).reverse(), scans]).toEqual([keyHashes, 0]);
  });

  it('sees by the index that a sweep has nothing to do', async () => {
    const swept = await withScans(
      'notices',
      'team_id, secret_id, kind, sealed, at',
      "1, n, 'granted', repeat('x', 600), 1000 + n",
      (tx) => deleteBatch({ read: tx }, 'notices', 'id', ['at', '<=', 999]),
    );
    expect(swept).toEqual([false, 0]);
  });
});
