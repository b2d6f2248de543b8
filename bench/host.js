// What the agent costs a host's requests.
import { withDemo } from '../tests/support/demo-flow.js';
import { BIN } from '../tests/support/processes.js';
import { SIGNED_IN, startBareHost } from './baselines.js';
import { atLeast, Figures, inMs, printTable } from './report.js';

const TURNS = 30;

/** Their cookies. */
const VISITORS = { 'signed in': SIGNED_IN, 'with a preference': 'theme=dark', 'with nothing': '' };

/** Gives the cookies of a support user who is logged in to the host. */
async function logInTo({ url, grant }, demo) {
  await demo.logIn(await grant());
  return demo.vendor.jar.getCookieString(url);
}

async function measureRound({ folder, started }, demo, figures) {
  // Two processes of the same code differ by several percent, so each round has fresh ones.
  const hosts = {
    without: started(await startBareHost(folder)),
    with: started(await startBareHost(folder, { demo })),
    users: started(await startBareHost(folder, { demo, users: true })),
  };
  // The agent then has a session of the host's to look out for.
  await logInTo(hosts.users, demo);
  const cases = Object.entries(hosts).flatMap(([name, host]) =>
    Object.entries(VISITORS).map(([visitor, cookie]) => ({
      name: `${name} ${visitor}`,
      host,
      cookie,
      rate: 0,
    })),
  );
  for (const { host, cookie } of cases) await host.measure(0.5, 32, cookie);
  // Short turns, because a shared machine changes speed from second to second.
  for (let turn = 0; turn < TURNS; turn++)
    for (const each of cases) each.rate += (await each.host.measure(0.1, 32, each.cookie)).rate / TURNS;
  for (const { name, rate } of cases) figures.add(name, { rate });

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
    const row = (label, host, visitor, least) => [
      label,
      ...figures.cells(`${host} ${visitor}`, `without ${visitor}`, {
        judge: (ratio) => atLeast(least, ratio),
      }),
    ];
    printTable(
      ['A host’s requests', 'Figure', 'Baseline', 'Ratio', 'Target'],
      [
        row('With the agent, against without', 'with', 'signed in', 0.95),
        row(
          'With `users` and `signIn`, after a support login: a signed-in visitor',
          'users',
          'signed in',
          0.8,
        ),
        row('The same: a visitor with a cookie that is no credential', 'users', 'with a preference', 0.95),
        row('The same: a visitor with no cookie', 'users', 'with nothing', 0.95),
        ['Support’s, against ordinary ones', ...figures.cells('support 32', 'ordinary 32')],
        [
          'The time of one of support’s',
          ...figures.cells('support 1', 'ordinary 1', { field: 'p50', show: (ms) => inMs(ms, 2) }),
        ],
      ],
    );
  });
