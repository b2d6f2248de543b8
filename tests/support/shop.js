// A host with users and sessions of its own, streams and WebSockets. Several instances can share one shop.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { sqliteStore } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { guardUpgrades } from '@trustedlogin-node/agent/node';
import express from 'express';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { cookiesOf } from './clients.js';
import { MANNERS, PUBLIC } from './manners.js';
import { freePort } from './ports.js';
import { tempDir } from './scratch.js';
import { Visitor } from './visitor.js';
import { newAgent, startConnectorWorld, VENDOR } from './world.js';

/** A store whose methods fail while they are named in `failing`, and never answer while named in `hanging`. */
export function breakable(store) {
  const faults = { failing: new Set(), hanging: new Set() };
  const methods = ['get', 'swap', 'append', 'list', 'drop'].map((name) => [
    name,
    async (...args) => {
      if (faults.failing.has(name)) throw new Error(`The store cannot ${name}.`);
      while (faults.hanging.has(name)) await new Promise((resolve) => setTimeout(resolve, 20));
      return store[name](...args);
    },
  ]);
  return { ...store, ...Object.fromEntries(methods), ...faults };
}

function appOf(shop, agent, hooks) {
  const { sessions } = shop;
  const userOf = (req) => shop.users.get(sessions.idOf(req));
  const app = express();
  app.use(
    ...sessions.middleware,
    trustedLogin(agent, {
      currentUser: (req) => (shop.lookUp ? shop.lookUp(req) : userOf(req)),
      async signIn({ userId }, req, res) {
        await sessions.start(req, res, userId);
        res.cookie('theme', PUBLIC.theme);
      },
      signOut: sessions.end,
      ...hooks,
    }),
  );
  app.get('/', (_req, res) => res.send('The storefront'));
  app.post('/sign-in', async (req, res) => res.send(await sessions.start(req, res, Number(req.query.id))));
  app.get('/logout', async (req, res) => {
    await sessions.end(req, res);
    res.redirect('/');
  });
  app.get('/abmelden', async (req, res) => {
    await sessions.end(req, res);
    res.clearCookie('connect.sid').send('Bye');
  });

  app.use((req, res, next) => {
    const user = userOf(req);
    if (!user && !req.supportUser) return res.sendStatus(401);
    req.who = `${user?.name ?? 'nobody'}${req.supportUser ? ` for ${req.supportUser.name}` : ''}`;
    shop.seen.push({ who: req.who, line: `${req.method} ${req.path}`, supportUser: req.supportUser });
    next();
  });
  app.post('/switch', async (req, res) => {
    await sessions.start(req, res, Number(req.query.id), Boolean(req.query.renew));
    res.send('Switched');
  });
  app.get('/events', (_req, res) =>
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n'),
  );
  app.post('/{*any}', (req, res) =>
    buffer(req).then(
      () => res.send(String(shop.writes.push(req.who))),
      () => {},
    ),
  );
  app.get('/{*any}', (req, res) => res.send(req.who));
  return app;
}

/** `base` holds `apiKey`, `saasUrl`, `website` and `clock`. */
export async function startShop(
  { website, ...base },
  { hooks, config, manner = 'plain', declared = true } = {},
) {
  const file = join(tempDir(), 'agent.db');
  const shop = {
    users: new Map([
      [1, { id: 1, name: 'Owner', canGrant: true }],
      [2, { id: 2, name: 'Clerk', canGrant: false }],
    ]),
    sessions: MANNERS[manner](),
    /** Every request that got past the host's own sign-in, and who made each change. */
    seen: [],
    writes: [],
    /** As SQLite does, it gives the id of the last row again once that is deleted. */
    addUser(user) {
      const id = Math.max(...shop.users.keys()) + 1;
      shop.users.set(id, { ...user, id });
      return id;
    },
  };
  const users = {
    create: ({ name, grantId }) => shop.addUser({ name, grantId }),
    delete({ grantId }) {
      for (const user of shop.users.values()) if (user.grantId === grantId) shop.users.delete(user.id);
    },
  };

  shop.addInstance = async (own) => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    shop.url ??= url;
    const store = breakable(sqliteStore(file));
    const vendor = { ...VENDOR, website };
    const agent = newAgent({
      ...base,
      siteUrl: shop.url,
      adminPath: '/admin',
      vendor,
      users,
      credentials: declared ? { cookies: shop.sessions.cookies } : undefined,
      store,
      ...config,
      ...own,
    });
    const server = createServer(appOf(shop, agent, hooks));
    const sockets = new WebSocketServer({ server }).on('connection', (socket, req) => {
      shop.seen.push({ who: req.supportUser?.name, line: `GET ${req.url}`, supportUser: req.supportUser });
      socket.on('message', () => shop.writes.push(req.supportUser?.name));
    });
    guardUpgrades(agent, server);
    await once(server.listen(port, '127.0.0.1'), 'listening');
    const stop = () => {
      store.hanging.clear();
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      server.close();
      return agent.close();
    };
    onTestFinished(stop);
    await agent.sweep();
    return { url, agent, store, stop };
  };
  [shop.a, shop.b] = [await shop.addInstance(), await shop.addInstance()];

  shop.signIn = async (id, visitor = new Visitor()) => {
    await visitor.post(`${shop.url}/sign-in?id=${id}`);
    return visitor;
  };
  const owner = await shop.signIn(1);
  const panel = (path = '', at = shop.a) => owner.get(`${at.url}/trustedlogin/acme-shop${path}`);
  return Object.assign(shop, {
    file,
    owner,
    panel,
    grant: async (fields) => (await (await panel()).submit('Grant access', fields)).value('tl-access-key'),
    revoke: async (at) => (await panel('', at)).submit('Revoke access'),
    /** The newest grant's requests, oldest first, as "who, request, status". */
    async trail(kind = 'requests') {
      const page = await owner.get(`${shop.url}${(await panel()).link('View activity')}&kind=${kind}`);
      return page
        .rows()
        .map((cells) => cells.slice(1).join(', '))
        .reverse();
    },
  });
}

/** All three parts, with two instances of a shop and the support user "Support one". */
export async function startShopWorld({ database, ...options } = {}) {
  const world = await startConnectorWorld({ database });
  const shop = await startShop(world.base, options);

  /** Gives a browser with the cookies that it got, all together and apart. */
  async function logIn(key, { person = world.support, at = shop.a, browser = new Visitor() } = {}) {
    const { url, fields } = (await person.paste(key)).form('Continue');
    const page = await browser.post(at.url + new URL(url).pathname, fields);
    return Object.assign(browser, { page, ...(await cookiesOf(browser, at.url)) });
  }
  return { ...world, shop, logIn };
}
