// What the agent costs a host that only has it: time to start, memory and disk.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withDemo } from '../tests/support/demo-flow.js';
import { BIN, spawnNode } from '../tests/support/processes.js';
import { agentConfigFor } from './baselines.js';
import { atMost, Figures, inMs, printTable } from './report.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const inMegabytes = (count) => `${count.toFixed(1)} MB`;

async function probe(env) {
  const { code, stdout, stderr } = await spawnNode(['--expose-gc', pathOf('footprint-probe.js')], env).exited;
  if (code !== 0 || stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The blocks that a real install takes, without the optional SQLite. */
function installedMegabytes(folder) {
  const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' });
  const tarball = npm(pathOf('../packages/agent'), 'pack', '--pack-destination', folder)
    .trim()
    .split('\n')
    .at(-1);
  const prefix = join(folder, 'installed');
  mkdirSync(prefix);
  npm(prefix, 'install', '--prefix', prefix, '--omit=optional', '--no-audit', join(folder, tarball));
  const modules = join(prefix, 'node_modules');
  if (!existsSync(join(modules, '@trustedlogin-node/agent/dist/THIRD-PARTY-NOTICES.txt')))
    throw new Error('The notices are missing');
  return (
    readdirSync(modules, { recursive: true }).reduce(
      (sum, file) => sum + statSync(join(modules, file)).blocks * 512,
      0,
    ) / 1e6
  );
}

export const benchFootprint = ({ folder, rounds }) =>
  withDemo(BIN, folder, async ({ urls, panel }) => {
    await panel.submit('Revoke access');
    const config = JSON.parse(agentConfigFor(urls, urls.site));
    const AGENT = JSON.stringify({ ...config, vendor: { ...config.vendor, namespace: 'acme-widgets' } });
    const kinds = {
      fastify: {},
      unused: { AGENT, STORE: join(folder, 'none.db') },
      used: { AGENT, STORE: join(folder, 'demo/site/agent.db') },
    };
    const figures = new Figures();
    for (let round = 0; round < 3 * rounds; round++)
      for (const name of ['fastify', 'unused'])
        figures.add(`${name} start`, await probe({ ...kinds[name], IDLE_MS: '0' }));
    for (let round = 0; round < rounds; round++)
      for (const [name, env] of Object.entries(kinds))
        figures.add(name, await probe({ ...env, IDLE_MS: '1200' }));

    const memoryOf = (name) =>
      figures.cells(name, 'fastify', {
        field: 'megabytes',
        show: inMegabytes,
        judge: (ratio) => atMost(1, ratio),
      });
    const size = installedMegabytes(folder);
    printTable(
      ['The agent', 'Figure', 'Importing Fastify', 'Ratio', 'Target'],
      [
        [
          'Importing it and a bridge, and creating it',
          ...figures.cells('unused start', 'fastify start', {
            field: 'ms',
            show: inMs,
            judge: (ratio) => atMost(0.6, ratio),
          }),
        ],
        ['Memory when idle, before any grant', ...memoryOf('unused')],
        ['The same with its SQLite file open', ...memoryOf('used')],
        ['Installed, without SQLite', inMegabytes(size), '', '', atMost(8, size)],
      ],
    );
  });
