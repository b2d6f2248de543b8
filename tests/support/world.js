import { join } from 'node:path';
import { createAgent, sqliteStore } from '@trustedlogin-node/agent';
import { onTestFinished } from 'vitest';
import { DEFAULT_HOST } from './hosts.js';
import { freePort } from './ports.js';
import { tempDir, testClock } from './scratch.js';
import { relay, serve } from './servers.js';
import { startConnector, startSaas } from './services.js';
import { Visitor } from './visitor.js';
import { H } from './wire.js';

export const VENDOR = {
  namespace: 'acme-shop',
  title: 'Acme',
  email: 'support+{hash}@example.com',
  website: 'https://vendor.example',
  supportUrl: 'https://help.vendor.example/new',
};

export function newAgent(config) {
  const logs = [];
  const note = (message) => logs.push(message);
  const agent = createAgent({ logger: { warn: note, error: note }, strict: true, ...config });
  onTestFinished(() => agent.close());
  return Object.assign(agent, { logs });
}

export function visitorAs(user, url) {
  const visitor = new Visitor();
  visitor.jar.setCookieSync(`user=${user}; Path=/`, url);
  return visitor;
}

/** A site with an agent. `base` holds `apiKey`, `saasUrl` and `website`. */
export async function startSite(
  { website, ...base },
  { host = DEFAULT_HOST, hooks, before, path = '', port, config } = {},
) {
  const ownPort = port ?? (await freePort());
  const url = `http://127.0.0.1:${ownPort}${path.replace(/\/$/, '')}`;
  const folder = tempDir();
  const settings = {
    ...base,
    siteUrl: `http://127.0.0.1:${ownPort}${path}`,
    adminPath: '/admin',
    store: sqliteStore(join(folder, 'agent.db')),
    ...config,
    vendor: { ...VENDOR, website, ...config?.vendor },
  };
  // A copy has no place (see `placeOf`), so two sites on one file get an agent each instead of sharing one.
  settings.store = { ...settings.store };
  const agent = newAgent(settings);
  await serve(await host([agent], hooks, before), ownPort);

  const admin = visitorAs('admin', url);
  const panelUrl = `${url}/trustedlogin/${settings.vendor.namespace}`;
  const panel = (query = '') => admin.get(panelUrl + query);
  return {
    url,
    agent,
    admin,
    folder,
    settings,
    panel,
    panelUrl,
    loginUrl: `${panelUrl}/login`,
    /** Gives the access key. */
    grant: async (fields) => (await (await panel()).submit('Grant access', fields)).value('tl-access-key'),
    revoke: async () => (await panel()).submit('Revoke access'),
    ledger: async () =>
      JSON.parse((await settings.store.get(`${settings.vendor.namespace}:grants`)) ?? '{"grants":[]}'),
  };
}

export const factsOf = (page) => JSON.parse(page.value('facts'));

export const trailOf = async (site, kind = 'requests') =>
  site.admin.get(`${site.url}${(await site.panel()).link('View activity')}&kind=${kind}`);

/** The newest grant's requests, newest first, each with its status. */
export const rowsOf = async (...args) =>
  (await trailOf(...args)).rows().map((cells) => cells.slice(2).join(' ').trim());

/** A SaaS, a stand-in Connector and a site, on one clock. The site reaches the SaaS through `link`. */
export async function startAgentWorld(options = {}) {
  const clock = testClock();
  const saas = await startSaas({ clock });
  const wire = await saas.newTeam();
  const link = await relay(saas.url);
  const base = { apiKey: wire.keys.publicKey, saasUrl: link.url, website: wire.keyServer.url, clock };
  const site = await startSite(base, options);

  /** What a Connector would hand off for this key. */
  async function handOffOf(accessKey, name = 'Support one') {
    const secretId = (await wire.lookUp({ accessKey })).body[accessKey].at(-1);
    const { body } = await wire.fetch({ secretId }, { user: { id: name, name } });
    const identifier = wire.vendor.open(body);
    return {
      url: body.siteUrl,
      fields: { action: 'trustedlogin', endpoint: H(body.siteUrl + identifier), identifier },
    };
  }
  const formFor = async (...args) => (await handOffOf(...args)).fields;

  async function logIn(accessKey, { at = site, name, visitor = new Visitor() } = {}) {
    const page = await visitor.post(at.loginUrl, await formFor(accessKey, name));
    return Object.assign(visitor, { page, next: () => visitor.get(`${at.url}/admin`) });
  }
  return { clock, saas, wire, link, base, site, handOffOf, formFor, logIn };
}

/** A SaaS and a Connector with one team and a signed-in support user. The Connector reaches the SaaS through `link`. */
export async function startConnectorWorld({ database, env, clock = testClock(), intercept } = {}) {
  const saas = await startSaas({ database, clock });
  const link = Object.assign(await relay(saas.url), { intercept });
  const port = await freePort();
  // To a browser, "localhost" and 127.0.0.1 are different sites.
  const publicUrl = `http://localhost:${port}`;
  const addresses = {
    PORT: String(port),
    TL_PUBLIC_URL: publicUrl,
    TL_INTERNAL_URL: `http://127.0.0.1:${port}`,
  };
  const connector = await startConnector(link.url, { database, clock, env: { ...addresses, ...env } });
  const wire = await connector.connect(await saas.newKeys(), saas.url);
  const support = await connector.signInAs('support@example.com', ['support'], 'Support one');
  const base = { apiKey: wire.keys.publicKey, saasUrl: saas.url, website: publicUrl, clock };
  return {
    clock,
    saas,
    link,
    connector,
    publicUrl,
    wire,
    support,
    base,
    asAdmin: () => connector.signInAs('admin@example.com', ['administrator']),
  };
}
