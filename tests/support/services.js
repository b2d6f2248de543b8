import { hashSync } from '@node-rs/argon2';
import {
  buildConnector,
  addTeam as connectTeam,
  listKeys,
  openConnector,
  readConnectorSettings,
} from '@trustedlogin-node/connector';
import {
  buildSaas,
  createTeam,
  listEvents,
  openSaas,
  readSaasSettings,
  requireTeam,
} from '@trustedlogin-node/saas';
import { insertUser, listen, runOnce } from '@trustedlogin-node/service';
import { TOTP } from 'otpauth';
import { onTestFinished } from 'vitest';
import { jobsOf } from '../../apps/saas/src/jobs.ts';
import { freePort } from './ports.js';
import { storage } from './scratch.js';
import { stub } from './servers.js';
import { putTemplate } from './templates.js';
import { Visitor } from './visitor.js';
import { newVendor, wireOf } from './wire.js';

export const PASSWORD = 'plum-kettle-orbit-velvet-7';

/** Made once and cheap to check. The tests of accounts choose their passwords as people do. */
const PASSWORD_HASH = hashSync(PASSWORD, { memoryCost: 8, timeCost: 1 });
export const TEST_SETTINGS = {
  TL_ALLOW_PRIVATE_NETWORK: 'true',
  TL_RATE_LIMIT: 'off',
  TL_LOG_LEVEL: 'trace',
};

export const addPersonTo = ({ db, clock }, email, roles = [], name = email) =>
  db.write((tx) => insertUser(tx, { email, name, roles, passwordHash: PASSWORD_HASH }, clock()));

async function start(name, read, open, build, { database, env, clock }) {
  const own = env?.TL_DATA_DIR ? {} : await storage(database);
  if (own.TL_DATA_DIR && !own.DATABASE_URL) await putTemplate(name, own.TL_DATA_DIR);
  const settings = { ...TEST_SETTINGS, PORT: String(await freePort()), ...own, ...env };
  const logs = [];
  const core = await open(read(settings), { clock, logTo: { write: (line) => logs.push(line) } });
  const app = build(core);
  const routes = [];
  app.addHook('onRoute', ({ method, url }) => routes.push(`${method} ${url}`));
  const close = await listen(app, core.settings);
  let stopping;
  const stop = () => {
    stopping ??= close();
    return stopping;
  };
  onTestFinished(stop);
  const addPerson = (...person) => addPersonTo(core, ...person);
  return {
    core,
    app,
    logs,
    routes,
    stop,
    addPerson,
    count: async (table) => (await core.db.read.selectFrom(table).selectAll().execute()).length,
    env: settings,
    url: `http://127.0.0.1:${settings.PORT}`,
  };
}

export const signIn = async (url, email, visitor = new Visitor()) => {
  const page = await (await visitor.get(`${url}/sign-in`)).submit('Sign in', { email, password: PASSWORD });
  return Object.assign(visitor, { page });
};

/** Finishes the two-step set-up that `visitor.page` asks for. */
export async function enrol(visitor, clock = Date.now) {
  const totp = new TOTP({ secret: visitor.page.value('totp-secret') });
  const code = () => totp.generate({ timestamp: clock() });
  const page = await visitor.page.submit('Turn on', { code: code() });
  return Object.assign(visitor, {
    page,
    code,
    recoveryCodes: page.root.querySelector('pre').text.split('\n'),
  });
}

/** A team with a stand-in Connector that publishes its signature key. */
export async function connectedWire(saasUrl, keys) {
  const vendor = newVendor();
  const wire = wireOf(saasUrl, keys, vendor);
  wire.keyServer = await stub(() => ({
    body: { signatureKey: vendor.signatureKey, publicKey: vendor.publicKey },
  }));
  await wire.connect(`${wire.keyServer.url}/wp-json/`);
  return wire;
}

export async function startSaas(options = {}) {
  const saas = await start('saas', readSaasSettings, openSaas, buildSaas, options);
  const { core, url } = saas;
  const teamOf = ({ keys }) => requireTeam(core, keys.accountId);
  return Object.assign(saas, {
    teamOf,
    newKeys: (details) => createTeam(core, { name: 'Acme', ...details }, {}),
    newTeam: async (details) => connectedWire(url, await saas.newKeys(details)),
    events: async (wire) =>
      (await listEvents(core, await teamOf(wire), {}, { limit: 100_000 })).rows.reverse(),

    /** Runs every background job until none has more to do. */
    async runJobs() {
      for (const job of jobsOf(core)) while (await runOnce(job));
    },
    /** A signed-in dashboard user who owns a new team. */
    async newOwner(email, name = 'Acme') {
      const user = await saas.addPerson(email);
      const wire = await saas.newTeam({ name, ownerId: user.id });
      const visitor = await enrol(await signIn(url, email), core.clock);
      return Object.assign(visitor, {
        wire,
        open: (page = '') => visitor.get(`${url}/teams/${wire.keys.accountId}${page}`),
      });
    },
  });
}

export async function startConnector(saasUrl, options = {}) {
  const connector = await start('connector', readConnectorSettings, openConnector, buildConnector, {
    ...options,
    env: { TL_SAAS_URL: saasUrl, ...options.env },
  });
  const { core, url } = connector;
  return Object.assign(connector, {
    publicKey: async () => (await listKeys(core))[0].box.publicKey,
    /** Connects a team, and gives a wire on which to grant to this Connector. */
    async connect(keys, directUrl = saasUrl) {
      await connectTeam(core, keys);
      return wireOf(directUrl, keys, { publicKey: await connector.publicKey() });
    },
    async signInAs(email, roles = ['support'], name = undefined) {
      await connector.addPerson(email, roles, name);
      const visitor = await signIn(url, email);
      return Object.assign(visitor, {
        paste: async (key) => (await visitor.get(url)).submit('Log in to the site', { key }),
      });
    },
  });
}
