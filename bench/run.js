// pnpm bench [--grants 1000000] [--rounds 7]. With TEST_DATABASE_URL it also measures PostgreSQL.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createDatabase } from '../tests/support/postgres.js';
import { hex } from '../tests/support/wire.js';
import { measureVerifications, startBareHost } from './baselines.js';
import { Installation } from './installation.js';
import { Figures, perSecond, printTable, verdict } from './report.js';
import { measureWholeLogin } from './whole-login.js';

const { values } = parseArgs({
  options: { grants: { type: 'string', default: '1000000' }, rounds: { type: 'string', default: '7' } },
});
const [LARGE, ROUNDS] = [Number(values.grants), Number(values.rounds)];
const SMALL = LARGE / 10;
const TURNS = 50;

/** Writes are limited by count, so that the small installation stays small. */
const WORK = {
  lookups: { seconds: 2 },
  grants: { count: 5000 },
  logins: { count: 2500 },
  lists: { seconds: 2 },
};
const RATES = [
  ['Access-key lookups', 'lookups', 0.4],
  ['Grants, each on disk before its reply', 'grants', 0.15],
  ['Whole logins on the SaaS', 'logins', 0.2],
];

const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-bench-'));
const figures = new Figures();
const cleanUps = [() => rmSync(folder, { recursive: true, force: true })];
const started = (thing) => {
  cleanUps.unshift(() => thing.stop());
  return thing;
};

async function install(name, size, settings) {
  console.error(`Storing ${size.toLocaleString('en')} grants (${name})`);
  const installation = started(await Installation.create(join(folder, name), settings));
  await installation.start();
  await installation.signIn();
  await installation.grants({ count: size });
  await installation.logins({ count: 6000 });
  for (const work of ['lookups', 'lists']) await installation[work]({ seconds: 1 });
  return installation;
}

/** Alternates between installations and baselines, so that all meet the same machine. */
async function measure(installations, bare) {
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}`);
    for (const [name, installation] of Object.entries(installations)) {
      await installation.warmFileCache();
      for (const [work, limits] of Object.entries(WORK)) {
        if (work === 'logins') figures.add(`${name} ${work} baseline`, measureVerifications());
        else if (work !== 'lists') figures.add(`${name} ${work} baseline`, await bare.measure(1));
        figures.add(`${name} ${work}`, await installation[work](limits));
      }
    }
  }
  for (const installation of Object.values(installations)) await installation.stop();
}

function printRates(title, name, withTargets) {
  const rows = RATES.map(([label, work, target]) => {
    const baseline = `${name} ${work} baseline`;
    const { median, text } = figures.ratio(`${name} ${work}`, baseline);
    const cells = [
      label,
      perSecond(figures.median(`${name} ${work}`)),
      perSecond(figures.median(baseline)),
      text,
    ];
    return withTargets ? [...cells, verdict(target, median >= target)] : cells;
  });
  printTable([title, 'Rate', 'Baseline', 'Ratio', ...(withTargets ? ['Target'] : [])], rows);
}

async function benchEmbedded(bare) {
  const installations = { small: await install('small', SMALL), large: await install('large', LARGE) };
  await measure(installations, bare);
  for (const [name, size] of [
    ['small', SMALL],
    ['large', LARGE],
  ])
    printRates(`SQLite, ${size.toLocaleString('en')} grants`, name, true);
  printTable(
    [
      'p99',
      `${SMALL.toLocaleString('en')} grants`,
      `${LARGE.toLocaleString('en')} grants`,
      'Growth',
      'Target',
    ],
    Object.keys(WORK).map((work) => {
      const { median, text } = figures.ratio(`large ${work}`, `small ${work}`, 'p99');
      return [
        work,
        ...['small', 'large'].map((name) => `${figures.median(`${name} ${work}`, 'p99').toFixed(1)} ms`),
        text,
        verdict(1.3, median <= 1.3),
      ];
    }),
  );
  const peak = installations.large.peakMegabytes;
  console.log(
    peak
      ? `\nPeak memory of the SaaS: ${peak.toFixed(0)} MB (${verdict('200 MB', peak < 200)})`
      : '\nMemory is measured on Linux only.',
  );
}

async function benchAgent() {
  // Two processes of the same code differ by several percent, so each round has a fresh pair.
  for (let round = 0; round < ROUNDS; round++) {
    const hosts = [
      ['without', started(await startBareHost(folder))],
      ['with', started(await startBareHost(folder, true))],
    ];
    const rates = { with: 0, without: 0 };
    // Short turns, because a shared machine changes speed from second to second.
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [name, host] of hosts.reverse()) rates[name] += (await host.measure(0.1, 32)).rate / TURNS;
    }
    for (const [name, rate] of Object.entries(rates)) figures.add(name, { rate });
    for (const [, host] of hosts) await host.stop();
  }
  const { median, text } = figures.ratio('with', 'without');
  printTable(
    ['Host', 'With the agent', 'Without', 'Ratio', 'Target'],
    [
      [
        'Ordinary requests',
        perSecond(figures.median('with')),
        perSecond(figures.median('without')),
        text,
        verdict(0.95, median >= 0.95),
      ],
    ],
  );
}

async function benchPostgres(bare) {
  const database = await createDatabase();
  cleanUps.unshift(database.drop);
  await measure(
    { postgres: await install('postgres', SMALL, { DATABASE_URL: database.url, TL_MASTER_KEY: hex(32) }) },
    bare,
  );
  printRates(`PostgreSQL, ${SMALL.toLocaleString('en')} grants`, 'postgres', false);
}

try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Medians of ${ROUNDS} rounds, with their range.`,
  );
  const bare = started(await startBareHost(folder));
  await benchEmbedded(bare);
  await benchAgent();
  const { p50, p99 } = await measureWholeLogin(folder);
  console.log(
    `\nOne whole login across the three parts: median ${p50.toFixed(1)} ms, p99 ${p99.toFixed(1)} ms`,
  );
  if (process.env.TEST_DATABASE_URL) await benchPostgres(bare);
  else console.log('\nSet TEST_DATABASE_URL to measure PostgreSQL too.');
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
