// Today's version and the last release in alternating turns, to show whether anything has become slower.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setup as buildReleases, folderOf, RELEASES } from '../tests/mixes/release.js';
import { withDemo } from '../tests/support/demo-flow.js';
import { BIN } from '../tests/support/processes.js';
import { flowOf, startBrowser, timeFlows } from './browser.js';
import { atLeast, atMost, Figures, inMs, printTable } from './report.js';
import { CONNECTIONS, install, LABELS, onPostgres, WORK } from './saas.js';

const RELEASE = Object.keys(RELEASES).at(-1);
const BINS = { today: BIN, release: join(folderOf(RELEASE), 'bin/trustedlogin.js') };

async function rateRows(run, database, settingsOf) {
  const installations = [];
  for (const [name, bin] of Object.entries(BINS))
    installations.push([
      name,
      await install(run, `${database}-${name}`, run.grants / 10, await settingsOf(run), bin),
    ]);
  const cases = Object.keys(WORK).flatMap((work) =>
    CONNECTIONS.map((connections) => ({ work, connections })),
  );
  const figures = new Figures();
  for (let round = 0; round < run.rounds; round++) {
    // Whichever goes second meets the other's unfinished writes.
    installations.reverse();
    for (const [, installation] of installations) await installation.warmFileCache();
    for (const { work, connections } of cases)
      for (const [name, installation] of installations)
        figures.add(
          `${name} ${work} ${connections}`,
          await installation[work]({ ...WORK[work], connections }),
        );
  }
  for (const [, installation] of installations) await installation.stop();
  return cases.map(({ work, connections }) => [
    `${LABELS[work]} on ${database}, ${connections} connections`,
    ...figures.cells(`today ${work} ${connections}`, `release ${work} ${connections}`, {
      judge: (ratio) => atLeast(1, ratio),
    }),
  ]);
}

async function loginRows(run) {
  const browser = await startBrowser(run);
  if (!browser) return [];
  const inDemo = (bin, work) =>
    withDemo(bin, mkdtempSync(join(run.folder, 'demo-')), async (demo) => work(await flowOf(browser, demo)));
  const figures = await inDemo(BINS.today, (today) =>
    inDemo(BINS.release, (release) => timeFlows({ today, release }, run.rounds)),
  );
  const judge = (ratio) => atMost(1, ratio);
  return [['A login in Chromium', ...figures.cells('today', 'release', { field: 'ms', show: inMs, judge })]];
}

export async function benchAgainstRelease(run) {
  buildReleases();
  printTable(
    ['Against the last release', 'Today', RELEASE, 'Ratio', 'Target'],
    [
      ...(await rateRows(run, 'SQLite', () => ({}))),
      ...(process.env.TEST_DATABASE_URL ? await rateRows(run, 'PostgreSQL', onPostgres) : []),
      ...(await loginRows(run)),
    ],
  );
}
