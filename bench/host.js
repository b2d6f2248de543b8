// What the agent costs a host's requests.
import { withDemo } from '../tests/support/demo-flow.js';
import { BIN } from '../tests/support/processes.js';
import { startBareHost } from './baselines.js';
import { atLeast, Figures, inMs, printTable } from './report.js';

const TURNS = 30;

/** Gives the cookies of a support user who is logged in to the host. */
async function logInTo({ url, grant }, demo) {
  await demo.logIn(await grant());
  return demo.vendor.jar.getCookieString(url);
}

async function measureRound({ folder, started }, demo, figures) {
  // Two processes of the same code differ by several percent, so each round has fresh ones.
  const shared = started(await startBareHost(folder, { demo, twin: true }));
  const hosts = {
    without: started(await startBareHost(folder)),
    with: started(await startBareHost(folder, { demo })),
    'without, collected': started(await startBareHost(folder, { collected: true })),
    'with, collected': started(await startBareHost(folder, { demo, collected: true })),
    'without, shared': shared.twin,
    'with, shared': shared,
    users: started(await startBareHost(folder, { demo, users: true })),
  };
  // The agent then has a session of the host's to look out for.
  await logInTo(hosts.users, demo);
  await hosts.users.measure(1, 32);
  const rates = Object.fromEntries(Object.keys(hosts).map((name) => [name, 0]));
  // Short turns, because a shared machine changes speed from second to second.
  for (let turn = 0; turn < TURNS; turn++)
    for (const name of Object.keys(hosts)) rates[name] += (await hosts[name].measure(0.1, 32)).rate / TURNS;
  for (const [name, rate] of Object.entries(rates)) figures.add(name, { rate });

  const cookie = await logInTo(hosts.with, demo);
  for (const each of [cookie, undefined]) await hosts.with.measure(1, 32, each);
  for (const connections of [32, 1]) {
    figures.add(`ordinary ${connections}`, await hosts.with.measure(0.5, connections));
    figures.add(`support ${connections}`, await hosts.with.measure(1, connections, cookie));
  }
  for (const host of Object.values(hosts)) await host.stop();
}

export const benchHost = (run) =>
  withDemo(BIN, run.folder, async (demo) => {
    const figures = new Figures();
    for (let round = 0; round < run.rounds; round++) await measureRound(run, demo, figures);
    printTable(
      ['A host’s requests', 'Figure', 'Baseline', 'Ratio', 'Target'],
      [
        ...Object.entries({
          '': 'Ordinary, against no agent',
          ', collected': 'The same, both after a full garbage collection',
          ', shared': 'The same, both in one process',
        }).map(([kind, label]) => [
          label,
          ...figures.cells(`with${kind}`, `without${kind}`, { judge: (ratio) => atLeast(0.95, ratio) }),
        ]),
        ['Ordinary with `users` hooks, against no agent', ...figures.cells('users', 'without')],
        ['Support’s, against ordinary ones', ...figures.cells('support 32', 'ordinary 32')],
        [
          'The time of one of support’s',
          ...figures.cells('support 1', 'ordinary 1', { field: 'p50', show: (ms) => inMs(ms, 2) }),
        ],
      ],
    );
  });
