// The same small site on each framework. The cookie `user` says who is signed in.
import { hash } from 'node:crypto';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import formbody from '@fastify/formbody';
import { getRequestListener } from '@hono/node-server';
import { trustedLogin as forExpress } from '@trustedlogin-node/agent/express';
import { trustedLogin as forFastify } from '@trustedlogin-node/agent/fastify';
import { trustedLogin as forFetch } from '@trustedlogin-node/agent/fetch';
import { trustedLogin as forHono } from '@trustedlogin-node/agent/hono';
import { trustedLogin as forNode } from '@trustedlogin-node/agent/node';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';

const USERS = {
  admin: { id: 1, name: 'First admin', canGrant: true },
  second: { id: 2, name: 'Second admin', canGrant: true },
  member: { id: 3, name: 'Plain member', canGrant: false },
};

export const userOfCookie = (cookie) => USERS[/(?:^|; )user=(\w+)/.exec(cookie ?? '')?.[1]] ?? null;

/**
 * Gives the status, the body and the headers. A query may choose the `status` and each `header`, and `/events`
 * never ends. Every other path but `/admin` answers with a digest of the body that the host received.
 */
function answer(method, url, supportUser, body) {
  const { pathname, searchParams: query } = new URL(url, 'http://host.invalid');
  if (query.has('header') || query.has('status'))
    return [
      Number(query.get('status') ?? 200),
      'Chosen',
      query.getAll('header').map((line) => line.split(': ')),
    ];
  if (pathname === '/events') {
    const events = new PassThrough();
    events.write(':\n\n');
    return [200, events];
  }
  if (method !== 'GET' || !pathname.endsWith('/admin')) return [404, `Host got ${hash('sha256', body)}`];
  if (!supportUser) return [401, 'Nobody'];
  const { banner, ...facts } = supportUser;
  const json = JSON.stringify(facts).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return [
    200,
    `<!doctype html><html lang="en"><title>Admin</title><meta name="viewport" content="width=device-width">${banner}<main><h1>Admin area</h1><p id="facts" hidden>${json}</p></main></html>`,
  ];
}

const HTML = { 'content-type': 'text/html; charset=utf-8' };
const asText = (parsed) => (Buffer.isBuffer(parsed) ? parsed : String(new URLSearchParams(parsed)));
const nodeHooks = (hooks) => ({ currentUser: (req) => userOfCookie(req.headers.cookie), ...hooks });

async function nodeRoute(req, res) {
  const body = req.body ? asText(req.body) : await buffer(req).catch(() => {});
  if (body === undefined) return;
  const [status, html, headers = []] = answer(req.method, req.url, req.supportUser, body);
  res.writeHead(status, [...Object.entries(HTML), ...headers].flat());
  if (html.pipe) html.pipe(res);
  else res.end(html);
}

const onExpress =
  (order) =>
  (agents, hooks, before = []) => {
    const parsers = [express.json(), express.urlencoded({ limit: '5mb' })];
    const bridges = agents.map((agent) => forExpress(agent, nodeHooks(hooks)));
    return express().use(
      ...before,
      ...(order === 'first' ? [...bridges, ...parsers] : [...parsers, ...bridges]),
      nodeRoute,
    );
  };

const onFastify = (order) => async (agents, hooks) => {
  const app = Fastify({ bodyLimit: 5_000_000 });
  const bridges = agents.map((agent) => forFastify(agent, nodeHooks(hooks)));
  for (const plugin of order === 'first' ? [...bridges, formbody] : [formbody, ...bridges])
    app.register(plugin);
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  app.register(async (scope) => {
    scope.all('*', (request, reply) => {
      const [status, html, headers = []] = answer(
        request.method,
        request.url,
        request.supportUser,
        asText(request.body),
      );
      for (const [name, value] of headers) reply.header(name, value);
      reply.code(status).headers(HTML).send(html);
    });
  });
  await app.ready();
  return app.routing;
};

const onHono =
  (bridge) =>
  ([agent], hooks) => {
    const app = new Hono().onError((_error, c) => c.text('Failed', 500)).use(bridge(agent, hooks));
    app.all('*', async (c) => {
      const [status, html, headers = []] = answer(
        c.req.method,
        c.req.url,
        c.get('supportUser'),
        Buffer.from(await c.req.arrayBuffer()),
      );
      return new Response(html.pipe ? Readable.toWeb(html) : html, {
        status,
        headers: [...Object.entries(HTML), ...headers],
      });
    });
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  };

/** Each gives a request listener. */
export const HOSTS = {
  'node:http': ([agent], hooks) => {
    const gate = forNode(agent, nodeHooks(hooks));
    return (req, res) => gate(req, res, () => nodeRoute(req, res));
  },
  'Express, before its parsers': onExpress('first'),
  'Express, after its parsers': onExpress('last'),
  'Fastify, before formbody': onFastify('first'),
  'Fastify, after formbody': onFastify('last'),
  Hono: onHono((agent, hooks) =>
    forHono(agent, { currentUser: (c) => userOfCookie(c.req.header('cookie')), ...hooks }),
  ),
  // As the manual of release 1.0.0 had it, which drops the response that the gate gives back.
  'Hono, by the fetch bridge': onHono((agent, hooks) => {
    const gate = forFetch(agent, {
      currentUser: (request) => userOfCookie(request.headers.get('cookie')),
      ...hooks,
    });
    return (c, next) =>
      gate(c.req.raw, async (supportUser) => {
        c.set('supportUser', supportUser);
        await next();
        return c.res;
      });
  }),
};

export const DEFAULT_HOST = HOSTS['Express, before its parsers'];
