// Compiles the code blocks of the manual that are not from examples/ against the built agent, and runs them.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { startProcess } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { spawnNode } from '../support/processes.js';
import { tempDir } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { startConnectorWorld } from '../support/world.js';

const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const blocksOf = (page) =>
  [...readFileSync(inRepo(page), 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);

const PAGES = ['embedding', 'agent', 'frameworks/express', 'frameworks/fastify', 'frameworks/other'].map(
  (name) => `docs/${name}.md`,
);

/** What the examples leave to the host. */
const HOST_FILES = {
  'auth.ts': `export const userOf = async (cookie?: string | null) => (cookie?.includes('user=') ? { id: 1, name: 'Admin', canGrant: true } : null);`,
  'db.ts': `declare module 'express-session' { interface SessionData { userId: string | number } }
    const rows = new Map<unknown, { id: number; name: string; isAdmin: boolean; grantId?: string }>([[1, { id: 1, name: 'Admin', isAdmin: true }]]);
    export const db = {
      findUser: async (id: unknown) => rows.get(id),
      addUser: async (user: { name: string; email: string; role: string; grantId: string }) => rows.set(2, { ...user, id: 2, isAdmin: false }) && 2,
      moveContent: async (_from: unknown, _to: unknown) => {},
      deleteUserByGrant: async (_grantId: string) => void rows.delete(2),
    };`,
  'own-users-host.ts': `import express from 'express'; import { app } from './own-users.js';
    app.get('/admin', (req, res) => res.send(req.session.userId === 2 && req.supportUser?.banner));
    app.get('/sign-in', (req, res) => { req.session.userId = 1; res.end(); });
    express().use(app).listen(Number(process.env.PORT), '127.0.0.1');`,
};

const README_HOST = (snippet) => `import express from 'express';
  declare global { namespace Express { interface Request { user?: { id: number; name: string; isAdmin: boolean } } } }
  const app = express().use((req, _res, next) => { if (req.headers.cookie?.includes('user=')) req.user = { id: 1, name: 'Admin', isAdmin: true }; next(); });
  ${snippet}
  app.get(/.*/, (req, res) => res.send(req.supportUser?.banner)).listen(Number(process.env.PORT), '127.0.0.1');`;

async function compile() {
  const folder = tempDir();
  const place = (path) => mkdirSync(dirname(join(folder, path)), { recursive: true }) ?? true;
  const links = {
    '@trustedlogin-node/agent': 'packages/agent',
    fastify: 'node_modules/fastify',
    '@types/node': 'node_modules/@types/node',
  };
  for (const name of [
    'express',
    'express-session',
    'hono',
    '@hono/node-server',
    '@types/express',
    '@types/express-session',
  ])
    links[name] = `tests/node_modules/${name}`;
  for (const [name, target] of Object.entries(links))
    place(`node_modules/${name}`) && symlinkSync(inRepo(target), join(folder, 'node_modules', name));

  const files = {
    ...HOST_FILES,
    ...Object.fromEntries(PAGES.flatMap(blocksOf).map((code) => [/^\/\/ (\S+)/.exec(code)[1], code])),
    'readme.ts': README_HOST(blocksOf('README.md')[0]),
    'package.json': '{"type":"module"}',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'node16', target: 'es2022', skipLibCheck: true },
    }),
  };
  for (const [path, code] of Object.entries(files)) place(path) && writeFileSync(join(folder, path), code);
  expect(
    await spawnNode([inRepo('node_modules/typescript/bin/tsc')], {}, { cwd: folder }).exited,
  ).toMatchObject({ code: 0, stdout: '' });
  return folder;
}

it('every example compiles, grants, logs in and revokes', { timeout: 180_000 }, async () => {
  const folder = await compile();
  const { base, support } = await startConnectorWorld({ clock: Date.now });
  for (const example of ['readme', 'express', 'fastify', 'node', 'fetch', 'own-users-host']) {
    const PORT = String(await freePort());
    const url = `http://127.0.0.1:${PORT}`;
    const env = {
      PORT,
      SITE_URL: url,
      API_KEY: base.apiKey,
      SAAS_URL: base.saasUrl,
      CONNECTOR_URL: base.website,
      SESSION_SECRET: 'a-session-secret',
    };
    const site = await startProcess([join(folder, `${example}.js`)], env, url, { cwd: tempDir() });
    const admin = new Visitor();
    admin.jar.setCookieSync('user=admin', url);
    await admin.get(`${url}/sign-in`);
    const start = example === 'own-users-host' ? '/admin/support' : '/trustedlogin/acme-widgets';
    const panel = await (await admin.get(url + start)).submit('Grant access');

    const visitor = new Visitor();
    const handOff = (await support.paste(panel.value('tl-access-key'))).form('Continue');
    const landed = await visitor.post(handOff.url, handOff.fields);
    expect(landed.text, example).toContain('Access ends in 7 days');
    await panel.submit('Revoke access');
    expect([(await visitor.get(landed.url)).status, site.stderr], example).toEqual([403, '']);
    await site.stop();
  }
});
