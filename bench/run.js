// pnpm bench [--grants 1000000] [--rounds 7] [--only sqlite,host]. With TEST_DATABASE_URL it also measures PostgreSQL.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { benchBrowser } from './browser.js';
import { benchFootprint } from './footprint.js';
import { benchRotation, benchTenants } from './growth.js';
import { benchHost } from './host.js';
import { benchInbox } from './inbox.js';
import { benchAgainstRelease } from './release.js';
import { benchGenerator, benchPostgres, benchSqlite } from './saas.js';

const PARTS = {
  browser: benchBrowser,
  footprint: benchFootprint,
  host: benchHost,
  tenants: benchTenants,
  rotation: benchRotation,
  inbox: benchInbox,
  generator: benchGenerator,
  postgres: benchPostgres,
  sqlite: benchSqlite,
  release: benchAgainstRelease,
};

const { values } = parseArgs({
  options: {
    grants: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '7' },
    only: { type: 'string', default: Object.keys(PARTS).join() },
  },
});
const chosen = values.only.split(',');
if (!chosen.every((name) => name in PARTS))
  throw new Error(`--only takes any of ${Object.keys(PARTS).join(', ')}`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Medians of ${values.rounds} rounds, with their range.`,
);
for (const name of chosen) {
  const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-bench-'));
  const cleanUps = [() => rmSync(folder, { recursive: true, force: true })];
  /** Has it stopped when this part is over. */
  const started = (thing) => {
    cleanUps.unshift(() => thing.stop());
    return thing;
  };
  try {
    await PARTS[name]({ folder, started, rounds: Number(values.rounds), grants: Number(values.grants) });
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
