// The SaaS under load, each figure beside a baseline that was measured just before it.
import { join } from 'node:path';
import { createDatabase } from '../tests/support/postgres.js';
import { hex } from '../tests/support/wire.js';
import { measureVerifications, measureWithWrk, startBareHost } from './baselines.js';
import { Installation } from './installation.js';
import { atLeast, atMost, Figures, inMs, printTable } from './report.js';

export const CONNECTIONS = [256, 32];
/** Writes are limited by count, so that the small installation stays small. */
export const WORK = { lookups: { seconds: 1 }, grants: { count: 4000 }, logins: { count: 2000 } };
export const LABELS = { lookups: 'Access-key lookups', grants: 'Durable grants', logins: 'Whole logins' };
const TARGETS = {
  sqlite: { lookups: 0.4, grants: 0.15, logins: 0.2 },
  postgres: { grants: 0.1, logins: 0.1 },
};
const IN_PRODUCTION = { TL_RATE_LIMIT: 'on', TL_TRUSTED_PROXIES: '127.0.0.1' };

export async function install({ folder, started }, name, size, settings, bin) {
  console.error(`Storing ${size.toLocaleString('en')} grants (${name})`);
  const installation = started(await Installation.create(join(folder, name), settings, bin));
  await installation.start();
  await installation.signIn();
  await installation.grants({ count: size });
  await installation.logins({ count: 6000 });
  for (const work of ['lookups', 'lists']) await installation[work]({ seconds: 1 });
  return installation;
}

/** Alternates between installations and baselines, so that all meet the same machine. */
async function measure({ folder, started, rounds }, installations) {
  const figures = new Figures();
  const bare = started(await startBareHost(folder));
  async function beside(name, installation, work, limits) {
    figures.add(
      `${name} baseline`,
      work === 'logins' ? measureVerifications() : await bare.measure(0.6, limits.connections),
    );
    figures.add(name, await installation[work]({ ...WORK[work], ...limits }));
  }
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const [name, installation] of Object.entries(installations)) {
      await installation.warmFileCache();
      for (const connections of CONNECTIONS)
        for (const work of Object.keys(WORK))
          await beside(`${name} ${work} ${connections}`, installation, work, { connections });
      figures.add(`${name} lists`, await installation.lists({ seconds: 1 }));
    }
  }
  for (const [name, installation] of Object.entries(installations)) {
    await installation.stop();
    await installation.start(IN_PRODUCTION);
    await installation.grants({ count: 4000, asInProduction: true });
    for (let round = 1; round <= rounds; round++)
      await beside(`${name} production`, installation, 'grants', { asInProduction: true });
    await installation.stop();
  }
  return figures;
}

function printRates(figures, title, name, targets) {
  const row = (label, connections, measured, target) => [
    label,
    connections,
    ...figures.cells(measured, `${measured} baseline`, {
      judge: (ratio) => (target ? atLeast(target, ratio) : ''),
    }),
  ];
  printTable(
    [title, 'Connections', 'Rate', 'Baseline', 'Ratio', 'Target'],
    [
      ...Object.keys(WORK).flatMap((work) =>
        CONNECTIONS.map((count) => row(LABELS[work], count, `${name} ${work} ${count}`, targets[work])),
      ),
      row('Grants with notices and rate limits', CONNECTIONS[0], `${name} production`),
    ],
  );
}

export async function benchSqlite(run) {
  const sizes = { small: run.grants / 10, large: run.grants };
  const titleOf = (name) => `${sizes[name].toLocaleString('en')} grants`;
  const installations = {
    small: await install(run, 'small', sizes.small),
    large: await install(run, 'large', sizes.large),
  };
  const figures = await measure(run, installations);
  for (const name of Object.keys(sizes))
    printRates(figures, `SQLite, ${titleOf(name)}`, name, TARGETS.sqlite);
  printTable(
    ['p99', titleOf('large'), titleOf('small'), 'Growth', 'Target'],
    [
      ...Object.keys(WORK).map((work) => [LABELS[work], `${work} ${CONNECTIONS[0]}`]),
      ['The dashboard’s lists', 'lists'],
    ].map(([label, work]) => [
      label,
      ...figures.cells(`large ${work}`, `small ${work}`, {
        field: 'p99',
        show: inMs,
        judge: (growth) => atMost(1.3, growth),
      }),
    ]),
  );
  const peak = installations.large.peakMegabytes;
  console.log(
    peak
      ? `\nPeak memory of the SaaS: ${peak.toFixed(0)} MB (${atMost(200, peak)})`
      : '\nMemory is measured on Linux only.',
  );
}

/** The settings for a new database that lasts for this part. */
export async function onPostgres({ started }) {
  const { url, drop } = await createDatabase();
  started({ stop: drop });
  return { DATABASE_URL: url, TL_MASTER_KEY: hex(32) };
}

export async function benchPostgres(run) {
  if (!process.env.TEST_DATABASE_URL)
    return console.log('\nSet TEST_DATABASE_URL to measure PostgreSQL too.');
  const size = run.grants / 10;
  const postgres = await install(run, 'postgres', size, await onPostgres(run));
  printRates(
    await measure(run, { postgres }),
    `PostgreSQL, ${size.toLocaleString('en')} grants`,
    'postgres',
    TARGETS.postgres,
  );
}

export async function benchGenerator({ folder, started, rounds }) {
  const figures = new Figures();
  const bare = started(await startBareHost(folder));
  for (let round = 0; round < rounds; round++) {
    for (const connections of CONNECTIONS) {
      const byWrk = measureWithWrk(bare.url, 1, connections);
      if (!byWrk) return console.log('\nInstall wrk to check the load generator against it.');
      figures.add(`wrk ${connections}`, byWrk);
      figures.add(`ours ${connections}`, await bare.measure(1, connections));
    }
  }
  printTable(
    ['Bare Fastify', 'Our generator', 'wrk', 'Ratio'],
    CONNECTIONS.map((count) => [
      `${count} connections`,
      ...figures.cells(`ours ${count}`, `wrk ${count}`).slice(0, 3),
    ]),
  );
}
