// A hosted product with three tenants, its own users and sessions, and as many instances as a test adds.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { sqliteStore } from '@trustedlogin-node/agent';
import { guardUpgrades, trustedLogin } from '@trustedlogin-node/agent/express';
import express from 'express';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { MANNERS } from './manners.js';
import { freePort } from './ports.js';
import { tempDir } from './scratch.js';
import { breakable } from './shop.js';
import { Visitor } from './visitor.js';
import { newAgent, startAgentWorld, startConnectorWorld, VENDOR } from './world.js';

export const TENANTS = {
  acme: { id: 'acme', name: 'Acme <Ltd>' },
  beta: { id: 2, name: 'Beta' },
  gamma: { id: 'gamma', name: 'Gamma' },
};

/** Each way to tell tenants apart gives the tenant of a request, and where a tenant's pages are. */
const WAYS = {
  path: {
    slugOf: ({ url }) => /^\/orgs\/(\w+)/.exec(url)?.[1],
    urlOf: (url, slug) => `${url}/orgs/${slug}`,
    placeOf: (_url, slug) => ({ adminPath: `/orgs/${slug}/admin` }),
  },
  // Two names of this machine stand for two domains.
  domain: {
    slugOf: ({ headers }) => (headers.host.startsWith('localhost') ? 'acme' : 'beta'),
    urlOf: (url, slug) => (slug === 'acme' ? url.replace('127.0.0.1', 'localhost') : url),
    placeOf: (url, slug) => ({ origin: WAYS.domain.urlOf(url, slug) }),
  },
  session: {
    slugOf: ({ session }) => session?.slug,
    urlOf: (url) => url,
    placeOf: () => ({}),
  },
};

function appOf(product, agent, way, hooks) {
  const { sessions, users } = product;
  const slugOf = (id) => Object.keys(TENANTS).find((slug) => TENANTS[slug].id === id);
  const app = express().use(...sessions.middleware, express.json());
  app.use(
    trustedLogin(agent, {
      currentUser(req) {
        const user = users.get(sessions.idOf(req));
        return user && { ...user, canGrant: user.adminOf?.includes(way.slugOf(req)) ?? false };
      },
      tenantOf(req) {
        const slug = way.slugOf(req);
        return slug && { ...TENANTS[slug], ...way.placeOf(product.url, slug) };
      },
      async signIn({ userId, tenant }, req, res) {
        await sessions.start(req, res, userId);
        req.session.slug = slugOf(tenant.id);
      },
      ...hooks,
    }),
  );
  app.post('/sign-in', async (req, res) => {
    await sessions.start(req, res, req.query.as, false);
    req.session.slug = req.query.slug;
    res.send('Signed in');
  });
  app.use((req, res) => {
    const who = req.supportUser?.name ?? users.get(sessions.idOf(req))?.name;
    if (!who) return res.sendStatus(401);
    if (req.body?.tenantId !== undefined) req.supportUser?.assertTenant(req.body.tenantId);
    product.seen.push({ slug: way.slugOf(req), supportUser: req.supportUser });
    if (req.path.endsWith('/events')) return res.writeHead(200).write(':\n\n');
    res.send(req.supportUser?.banner ?? who);
  });
  return app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(error.code));
}

/**
 * All three parts. With `wordpress`, a stand-in Connector sends the login form. `admins.acme` is an admin of that
 * tenant alone.
 */
export async function startHosted({ by = 'path', wordpress, storeOf, hooks, config } = {}) {
  const world = await (wordpress ? startAgentWorld() : startConnectorWorld());
  const { website, ...base } = world.base;
  const way = WAYS[by];
  const file = join(tempDir(), 'agent.db');
  const slugs = Object.keys(TENANTS);
  const people = [...slugs.map((slug) => [slug, [slug]]), ['all', slugs]];
  const product = {
    ...world,
    users: new Map(people.map(([id, adminOf]) => [id, { id, name: `Admin of ${id}`, adminOf }])),
    sessions: MANNERS.plain(),
    seen: [],
  };
  const users = {
    create: ({ grantId, name, tenant }) =>
      product.users.set(grantId, { id: grantId, name, grantId, tenant }) && grantId,
    delete: ({ grantId }) => product.users.delete(grantId),
  };

  product.addInstance = async () => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    product.url ??= url;
    const store = breakable(storeOf?.() ?? sqliteStore(file));
    const agent = newAgent({
      ...base,
      siteUrl: product.url,
      adminPath: '/admin',
      vendor: { ...VENDOR, website },
      credentials: { cookies: ['connect.sid'] },
      users,
      ...config,
      store,
    });
    const server = createServer(appOf(product, agent, way, hooks));
    const sockets = new WebSocketServer({ server });
    guardUpgrades(agent, server);
    await once(server.listen(port, '127.0.0.1'), 'listening');
    const stop = () => {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      server.close();
      return agent.close();
    };
    onTestFinished(stop);
    await agent.sweep();
    return { url, agent, store, stop };
  };
  [product.a, product.b] = [await product.addInstance(), await product.addInstance()];

  const urlOf = (slug, at = product.a) => way.urlOf(at.url, slug);
  const panelUrl = (slug, at) => `${urlOf(slug, at)}/trustedlogin/acme-shop`;
  async function signIn(as, slug, browser = new Visitor()) {
    await browser.post(`${new URL(urlOf(slug)).origin}/sign-in?as=${as}&slug=${slug}`);
    return browser;
  }
  const admins = {};
  for (const slug of slugs) admins[slug] = await signIn(slug, slug);
  const panel = (slug, path = '', at = product.a) => admins[slug].get(panelUrl(slug, at) + path);

  const handOffOf = world.handOffOf ?? (async (key) => (await world.support.paste(key)).form('Continue'));

  return Object.assign(product, {
    handOffOf,
    file,
    urlOf,
    panelUrl,
    signIn,
    admins,
    panel,
    grant: async (slug, fields) =>
      (await (await panel(slug)).submit('Grant access', fields)).value('tl-access-key'),
    revoke: async (slug, at) => (await panel(slug, '', at)).submit('Revoke access'),
    async logIn(key, { browser = new Visitor(), at = product.a } = {}) {
      const { url, fields } = await handOffOf(key);
      const target = url.replace(new URL(product.url).port, new URL(at.url).port);
      const page = await browser.post(target, fields);
      return Object.assign(browser, { page, cookie: await browser.jar.getCookieString(page.url) });
    },
    /** A tenant's newest trail, oldest first. */
    trail: async (slug, kind) =>
      (await product.b.agent.trailOf(TENANTS[slug].id, { kind, limit: 1000 })).lines.toReversed(),
  });
}
