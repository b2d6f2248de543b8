import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { text } from 'node:stream/consumers';
import { trustedLogin as forFastify } from '@trustedlogin-node/agent/fastify';
import { trustedLogin as forNode } from '@trustedlogin-node/agent/node';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userOfCookie } from '../support/hosts.js';
import { freePort } from '../support/ports.js';
import { hex } from '../support/wire.js';
import { newAgent, startAgentWorld } from '../support/world.js';

const hooks = { currentUser: ({ headers }) => userOfCookie(headers.cookie) };

/** Gives a new session at `/switch`, never ends `/events`, and otherwise repeats the body. */
async function route(req, res) {
  if (req.url === '/switch') res.setHeader('set-cookie', `session=${hex(16)}; Path=/`);
  res.write(`${req.supportUser?.name ?? 'Nobody'} `);
  if (req.url !== '/events') res.end(await text(req));
}

const SERVERS = {
  'node:http2'(agent) {
    const gate = forNode(agent, hooks);
    return createServer((req, res) => gate(req, res, () => route(req, res)));
  },
  async Fastify(agent) {
    const app = Fastify({ http2: true }).register(forFastify(agent, hooks));
    app.addContentTypeParser('*', (_request, _body, done) => done(null));
    await app.all('*', (request, reply) => route(request.raw, reply.hijack().raw)).ready();
    return app.server;
  },
};

describe.each(Object.keys(SERVERS))('over HTTP/2 on %s', (name) => {
  async function setUp() {
    const world = await startAgentWorld();
    const { site } = world;
    const store = { ...site.settings.store };
    const server = await SERVERS[name](
      newAgent({ ...site.settings, store, credentials: { cookies: ['session'] } }),
    );
    await once(server.listen(await freePort(), '127.0.0.1'), 'listening');
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      client.destroy();
      server.close();
    });

    /** Each piece is a frame of its own. */
    async function send(url, cookie, pieces) {
      const form = pieces && { ':method': 'POST', 'content-type': 'application/x-www-form-urlencoded' };
      const stream = client
        .request({ ':path': new URL(url, site.url).pathname, cookie, ...form })
        .on('error', () => {});
      const head = Promise.race([once(stream, 'response'), once(stream, 'close')]).catch(() => []);
      for (const piece of pieces ?? [])
        await new Promise((sent) => stream.write(piece, () => setTimeout(sent, 20)));
      if (pieces) stream.end();
      const [headers = {}] = await head;
      return {
        stream,
        status: headers[':status'],
        cookie: headers['set-cookie']?.[0].split(';')[0],
        headers,
      };
    }
    const submit = async (button) => {
      const { url, fields } = (await site.panel()).form(button);
      return send(url, 'user=admin', [String(new URLSearchParams(fields))]);
    };
    expect((await submit('Grant access')).status).toBe(303);
    const form = String(
      new URLSearchParams(await world.formFor((await site.panel()).value('tl-access-key'))),
    );
    const { cookie } = await send(site.loginUrl, '', [form.slice(0, 50), form.slice(50)]);
    return { ...world, store, send, submit, cookie };
  }

  it('grants, logs in, remembers, cuts and revokes', async () => {
    const { site, send, submit, cookie } = await setUp();
    const switched = await send('/switch', cookie);
    expect([await text(switched.stream), switched.headers['cache-control']]).toEqual([
      'Support one ',
      'private, no-store',
    ]);
    const events = (await send('/events', cookie)).stream.resume();

    await submit('Revoke access');
    await expect.poll(() => events.closed).toBe(true);
    expect([(await send('/', cookie)).status, (await send('/', switched.cookie)).status]).toEqual([403, 307]);
    for (const pieces of [[], ['a=1', '&b=2']])
      expect(await text((await send(site.loginUrl, '', pieces)).stream)).toBe(`Nobody ${pieces.join('')}`);
  });

  it('hands out no cookie that could not be remembered', async () => {
    const { send, store, cookie } = await setUp();
    const { append } = store;
    vi.spyOn(store, 'append').mockImplementation((log, ...rest) =>
      log.endsWith(':credentials') ? Promise.reject(new Error('Full')) : append(log, ...rest),
    );
    expect([(await send('/switch', cookie)).headers, (await send('/', cookie)).status]).toEqual([{}, 200]);
  });
});
