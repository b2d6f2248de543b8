// How to start each example, and how a person uses it where that differs from the plain pages.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { pasteKey, press, seeText, signInWith } from '../support/browser.js';
import { findNode24 } from '../support/node-24.js';
import { freePort } from '../support/ports.js';
import { spawnNode, untilAnswering } from '../support/processes.js';
import { newPage } from '../support/profiles.js';
import { tempDir } from '../support/scratch.js';
import { PASSWORD } from '../support/services.js';
import { startConnectorWorld } from '../support/world.js';
import { EXAMPLES, runtimeOf } from './install.js';

const bin = (path) => join(EXAMPLES, 'node_modules', path);
const NEXT = bin('next/dist/bin/next');
const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NO_UPDATE_NOTIFIER: '1',
  DO_NOT_TRACK: '1',
};

export async function runIn(cwd, args, env, runtime) {
  const { code, stdout, stderr } = await spawnNode(args, { ...QUIET, ...env }, { cwd, runtime }).exited;
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout + stderr;
}

const PLAIN = {
  start: ['server.js'],
  adminPath: '/admin',
  writeLine: 'POST /admin',
  async signIn(page, url) {
    await page.goto(`${url}/sign-in`);
    await page.getByLabel('Password').fill('example-password');
    await press(page, 'Sign in');
    await seeText(page, /Signed in as Owner/);
  },
  openPanel: (page) => page.getByText('Support access', { exact: true }).click(),
  read: (page) => seeText(page, /Signed in as .*Support[\s\S]*First note/),
  async write(page, note) {
    await page.getByLabel('Note').fill(note);
    await press(page, 'Add');
  },
  async written(page, url) {
    await page.goto(`${url}/admin`);
    await seeText(page, /First note/);
    return page.locator('ul').innerText();
  },
  seeRefusal: (page) => seeText(page, /allowed support to look, but not to change/),
  /** Whether the browser's credentials still get at the notes. */
  isIn: async (page, url) => (await (await page.request.get(`${url}/admin`)).text()).includes('Signed in as'),
};

const inEditor = (page, work, value) => page.evaluate(work, value);
const editorReady = (page) => page.locator('.red-ui-palette-node').first().waitFor({ timeout: 60_000 });

const NODE_RED = {
  start: [bin('node-red/red.js'), '--settings', 'settings.cjs'],
  adminPath: '/',
  writeLine: 'POST /flows',
  async signIn(page, url) {
    await page.goto(url);
    await page.locator('#node-dialog-login-username').fill('owner');
    await page.locator('#node-dialog-login-password').fill('example-password');
    await page.locator('#node-dialog-login-submit').click();
    await editorReady(page);
  },
  async openPanel(page) {
    await page.locator('#support').waitFor({ state: 'attached' });
    await page.locator('#red-ui-header-button-sidemenu').click();
    await page.locator('#support').click();
  },
  async read(page) {
    await editorReady(page);
    expect(await inEditor(page, () => RED.settings.user.username)).toBe('Support one');
  },
  write: (page, label) =>
    inEditor(
      page,
      async (name) => {
        const data = JSON.stringify({ flows: [{ id: 'tab1', type: 'tab', label: name }] });
        const sent = $.ajax({ url: 'flows', type: 'POST', contentType: 'application/json', data });
        window.refusal = await sent.then(
          () => '',
          ({ responseJSON }) => $.Deferred().resolve(responseJSON?.error),
        );
      },
      label,
    ),
  async written(page, url) {
    await page.goto(url);
    await editorReady(page);
    return inEditor(page, async () => JSON.stringify(await $.getJSON('flows')));
  },
  seeRefusal: async (page) => expect(await inEditor(page, () => window.refusal)).toBe('read_only'),
  isIn: async (page, url) => (await page.request.get(`${url}/flows`)).ok(),
};

const SINGLE_PAGE = {
  writeLine: 'POST /notes',
  isIn: (page) =>
    page.evaluate(
      async () => (await fetch('/notes', { headers: { authorization: `Bearer ${localStorage.token}` } })).ok,
    ),
};

const AUTH_JS = {
  async signIn(page, url) {
    await page.goto(`${url}/sign-in`);
    await page.getByLabel('Password').fill('example-password');
    await press(page, 'Sign in with Credentials');
    await seeText(page, /Signed in as Owner/);
  },
};

const NUXT = {
  runtime: findNode24(),
  build: [bin('nuxt/bin/nuxt.mjs'), 'build'],
  buildsOnce: true,
  start: ['server/index.mjs'],
  env: { NUXT_APP_SECRET: 'a-secret-of-more-than-thirty-two-characters' },
  writeLine: 'Added the note “By support” POST /api/notes',
  /** Far from any node_modules, as in an image. */
  deploy(folder) {
    const target = tempDir();
    cpSync(join(folder, '.output'), target, { recursive: true, verbatimSymlinks: true });
    return target;
  },
};

const onBun = { runtime: runtimeOf('bun'), start: ['--no-install', 'bun.js'] };
const DENO_RIGHTS = ['--allow-net=127.0.0.1,localhost', '--allow-env', '--allow-read', '--allow-write=.'];
const onDeno = { runtime: runtimeOf('deno'), start: ['run', '--no-lock', ...DENO_RIGHTS, 'deno.js'] };

const onNext = { folder: 'next', writeLine: 'POST /admin' };

export const APPS = Object.fromEntries(
  Object.entries({
    hono: {},
    'hono on Bun': { ...onBun, folder: 'hono' },
    'hono on Deno': { ...onDeno, folder: 'hono' },
    authjs: AUTH_JS,
    'authjs with a database': { folder: 'authjs', env: { SESSIONS: 'database' } },
    nuxt: NUXT,
    koa: {},
    passport: {},
    'better-auth': {},
    'better-auth-organizations': { tenant: 'Blue Bakery' },
    tenants: { tenant: 'Blue Bakery', adminPath: '/orgs/bakery/admin', writeLine: 'POST /orgs/bakery/admin' },
    nestjs: { build: [bin('typescript/bin/tsc')], start: ['dist/main.js'] },
    sveltekit: { build: [bin('vite/bin/vite.js'), 'build'], start: ['build'] },
    astro: { build: [bin('astro/astro.js'), 'build'], start: ['dist/server/entry.mjs'] },
    'node-red': NODE_RED,
    'socket-io': { writeLine: 'Added the note “By support”' },
    graphql: { writeLine: 'Added the note “By support” POST /graphql' },
    trpc: { writeLine: 'addNote POST /trpc/addNote' },
    'single-page': SINGLE_PAGE,
    'next dev': { ...onNext, start: [NEXT, 'dev', '-H', '127.0.0.1'] },
    'next start': { ...onNext, build: [NEXT, 'build'], start: [NEXT, 'start', '-H', '127.0.0.1'] },
    'next standalone': {
      ...onNext,
      build: [NEXT, 'build'],
      env: { STANDALONE: '1' },
      /** Far from any node_modules, as in an image. */
      deploy(folder) {
        const target = tempDir();
        cpSync(join(folder, '.next/standalone'), target, { recursive: true, verbatimSymlinks: true });
        cpSync(join(folder, '.next/static'), join(target, 'next/.next/static'), { recursive: true });
        return join(target, 'next');
      },
    },
  }).map(([name, own]) => [name, { folder: name, ...PLAIN, ...own }]),
);

/** An example with some files changed, in a folder beside it. */
export function variantOf(app, files) {
  const name = `${app.folder}-variant`;
  const folder = join(EXAMPLES, name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(EXAMPLES, app.folder), folder, {
    recursive: true,
    filter: (path) => !/\.(next|nuxt|output)|trustedlogin-data/.test(path),
  });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [file, change] of Object.entries(files))
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));
  return { ...app, folder: name, buildsOnce: false };
}

export const cookieOf = async (page) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');

/** A build that holds none of a test's settings serves them all. */
const built = new Set();

/** Builds and starts an example beside a SaaS and a Connector, with its admin signed in. */
export async function startApp(app) {
  const world = await startConnectorWorld({ clock: Date.now });
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const { apiKey, saasUrl, website } = world.base;
  const env = {
    ...QUIET,
    ...app.env,
    PORT,
    SITE_URL: url,
    API_KEY: apiKey,
    SAAS_URL: saasUrl,
    CONNECTOR_URL: website,
  };
  const source = join(EXAMPLES, app.folder);
  rmSync(join(source, 'trustedlogin-data'), { recursive: true, force: true });
  if (app.build && !built.has(source)) await runIn(source, app.build, env, app.runtime);
  if (app.buildsOnce) built.add(source);
  await app.built?.(source);
  const cwd = app.deploy?.(source) ?? source;
  function startInstance(port) {
    const where = { PORT: port, HOST: '127.0.0.1', HOSTNAME: '127.0.0.1', ORIGIN: url };
    const instance = spawnNode(app.start, { ...env, ...where }, { cwd, runtime: app.runtime });
    onTestFinished(async ({ task }) => {
      // Next.js passes this signal on to the server that it has forked.
      const late = setTimeout(() => instance.stop('SIGKILL'), 3000);
      await instance.stop();
      clearTimeout(late);
      if (task.result?.state === 'fail') console.error(instance.stdout, instance.stderr);
    });
    return instance;
  }
  const running = startInstance(PORT);
  await untilAnswering(url, running);

  const admin = await newPage();
  await app.signIn(admin, url);
  const site = {
    ...world,
    url,
    source,
    running,
    startInstance,
    admin,
    async openPanel() {
      await admin.goto(url + app.adminPath);
      await app.openPanel(admin);
      await admin.getByRole('button', { name: /^(Grant|Revoke) access$/ }).waitFor();
    },
    async grant({ readOnly = false } = {}) {
      await site.openPanel();
      await admin.getByLabel('Read-only').setChecked(readOnly);
      await press(admin, 'Grant access');
      return admin.locator('code[id^=tl-access-key]').innerText();
    },
    async revoke() {
      await site.openPanel();
      await press(admin, 'Revoke access');
      await seeText(admin, /Grant access to/);
    },
    /** The check page's text. */
    async check() {
      await admin.goto(`${url}/trustedlogin/acme-widgets/check`);
      return admin.locator('main').innerText();
    },
    async logIn(key, browser) {
      const page = browser ?? (await newPage());
      await page.goto(world.publicUrl);
      await signInWith(page, { email: 'support@example.com', password: PASSWORD });
      await pasteKey(page, world.publicUrl, key);
      await app.read(page);
      return page;
    },
    /** Leaves the admin on the newest grant's list, and gives its rows without their times. */
    async trail(tab = 'Requests') {
      await site.openPanel();
      await admin.getByRole('link', { name: 'View activity' }).first().click();
      await admin.getByRole('link', { name: tab }).click();
      await admin.waitForURL(/kind=/);
      const rows = await admin.locator('tbody tr').allInnerTexts();
      return rows.map((row) => row.split('\t').slice(1).join(' ').replace(/\s+/g, ' ').trim());
    },
  };
  return site;
}
