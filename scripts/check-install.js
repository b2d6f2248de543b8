// Installs the project with npm alone, outside the checkout, in each of its three ways, and uses each install.
// The install from git sees only what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { withDemo } from '../tests/support/demo-flow.js';
import { freePort } from '../tests/support/ports.js';
import { BIN, spawnNode, untilAnswering } from '../tests/support/processes.js';
import { Visitor } from '../tests/support/visitor.js';

const AGENT = '@trustedlogin-node/agent';
const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'trustedlogin-install-'));

// Without what pnpm adds for its scripts, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH)/.test(name)),
);
env.PATH = env.PATH.replace(/[^:]*node_modules[^:]*:/g, '');
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const pack = (folder) =>
  join(
    scratch,
    run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
  );

function install(name, ...args) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  run(folder, 'npm', 'install', '--prefix', folder, '--no-audit', '--no-fund', '--loglevel=error', ...args);
  return folder;
}

const MAP_STORE = `{ values: new Map(), async get(key) { return this.values.get(key); },
  async swap(key, expected, next) { return this.values.get(key) === expected && Boolean(this.values.set(key, next)); },
  async append() {}, async list() { return []; }, async drop() {} }`;

/** The smallest site, as ESM or CommonJS. Its admin is whoever sends `x-admin`. */
function writeSite(folder, file, specifier, store = 'undefined') {
  const load = (names, from) =>
    file.endsWith('.cjs')
      ? `const { ${names} } = require('${from}');`
      : `import { ${names} } from '${from}';`;
  const source = `${load('createServer', 'node:http')} ${load('createAgent', specifier)} ${load('trustedLogin', `${specifier}/node`)}
    const agent = createAgent({ ...JSON.parse(process.env.CONFIG ?? ''), store: ${store}, strict: true });
    const gate = trustedLogin(agent, { currentUser: (req) => (req.headers['x-admin'] ? { id: 1, name: 'Admin', canGrant: true } : null) });
    createServer((req, res) => gate(req, res, () => res.end(req.supportUser?.banner))).listen(Number(process.env.PORT), '127.0.0.1');`;
  writeFileSync(join(folder, file), source);
  return join(folder, file);
}

async function checkSite(script, { urls, logIn }) {
  const PORT = String(await freePort());
  const siteUrl = `http://127.0.0.1:${PORT}`;
  const vendor = {
    namespace: 'installed',
    title: 'Acme',
    email: 'support@example.com',
    website: urls.connector,
    supportUrl: urls.connector,
  };
  const CONFIG = JSON.stringify({ apiKey: 'demo-public-api-key', saasUrl: urls.saas, siteUrl, vendor });
  const site = await untilAnswering(
    siteUrl,
    spawnNode([script], { PORT, CONFIG }, { cwd: mkdtempSync(join(scratch, 'site-')) }),
  );
  try {
    const panel = await (
      await new Visitor({ 'x-admin': 'yes' }).get(`${siteUrl}/trustedlogin/installed`)
    ).submit('Grant access');
    assert.ok(panel.value('tl-access-key'), site.stderr);
    assert.equal(new URL((await logIn(panel.value('tl-access-key'))).url).origin, siteUrl);
  } finally {
    await site.stop();
  }
}

async function checkWhole(name, source) {
  const folder = install(name, source);
  const bin = join(folder, 'node_modules/.bin/trustedlogin');
  assert.match(run(folder, bin, '--help'), /Example:/);
  await withDemo(bin, folder, async (demo) => {
    const landed = await demo.logIn();
    const stylesheet = new URL(
      landed.root.querySelector('link[rel=stylesheet]').getAttribute('href'),
      landed.url,
    );
    assert.match(await (await fetch(stylesheet)).text(), /--tl-accent/);
    await demo.panel.submit('Revoke access');
    assert.equal((await landed.submit('Save')).status, 403);
    for (const file of ['site.mjs', 'site.cjs'])
      await checkSite(writeSite(folder, file, 'trustedlogin-node/agent'), demo);
  });
  console.log(`ok: the command, the demo and the agent, installed from ${name}`);
}

function checkTypes(folder) {
  const source = `import { type AgentConfig, createAgent } from '${AGENT}'; import { trustedLogin } from '${AGENT}/node';
    declare const config: AgentConfig;
    trustedLogin(createAgent(config), { currentUser: (req) => (req.supportUser?.readOnly ? null : undefined) });
    // @ts-expect-error
    createAgent(config).on('no such event', () => {});`;
  for (const file of ['types.mts', 'types.cts']) writeFileSync(join(folder, file), source);
  const options = [
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ];
  execFileSync(join(root, 'node_modules/.bin/tsc'), [...options, 'types.mts', 'types.cts'], {
    cwd: folder,
    stdio: 'inherit',
  });
}

function checkStoreSuite(folder) {
  const source = `import { sqliteStore } from '${AGENT}'; import { storeSuite } from '${AGENT}/store-suite';
    for (const { name, run } of storeSuite(() => sqliteStore())) { await run(); console.log(name); }`;
  assert.match(run(folder, process.execPath, '--input-type=module', '-e', source), /exactly one/);
}

async function checkAgentAlone() {
  const tarball = pack(join(root, 'packages/agent'));
  const folder = install('agent', tarball);
  for (const name of ['fastify', 'pg', 'pino', 'node-vault', '@elastic', '@node-rs'])
    assert.ok(!existsSync(join(folder, 'node_modules', name)), `${name} came along`);
  checkTypes(folder);
  checkStoreSuite(folder);

  const scripts = ['site.mjs', 'site.cjs'].map((file) => writeSite(folder, file, AGENT));
  for (const [format, extension] of [
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ]) {
    const outfile = join(folder, 'out', `bundle.${extension}`);
    buildSync({
      entryPoints: [scripts[0]],
      outfile,
      format,
      bundle: true,
      platform: 'node',
      logLevel: 'error',
    });
    scripts.push(outfile);
  }
  const pure = install('agent-without-sqlite', '--omit=optional', tarball);
  assert.deepEqual(
    readdirSync(pure, { recursive: true }).filter((file) => file.endsWith('.node')),
    [],
  );
  scripts.push(writeSite(pure, 'site.mjs', AGENT, MAP_STORE));

  await withDemo(BIN, folder, async (demo) => {
    for (const script of scripts) await checkSite(script, demo);
  });
  console.log('ok: the agent alone, as ESM, as CommonJS, bundled, typed, and with no native module');
}

try {
  await checkWhole('the tarball', pack(root));
  await checkWhole('git', `git+${pathToFileURL(root)}`);
  await checkAgentAlone();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
