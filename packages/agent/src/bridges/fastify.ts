import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { mount } from '../wiring/mount.ts';
import { intercept } from '../wiring/node/intercept.ts';
import { guardUpgrades } from '../wiring/upgrades.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set for a support user's requests. */
    supportUser: SupportUser | null;
  }
}

async function send(reply: FastifyReply, response: Response): Promise<void> {
  const body = response.body ? await response.text() : undefined;
  // Fastify's own cookies would replace those that a hook set on Node's response.
  const raw = reply.raw.getHeader('set-cookie');
  reply.raw.removeHeader('set-cookie');
  if (raw) reply.header('set-cookie', raw);
  for (const [name, value] of response.headers) reply.header(name, value);
  reply.code(response.status).send(body);
}

/**
 * A plugin for the root instance. Register it after your session plugin and before any hook that turns
 * signed-out visitors away. It adds no route and no body parser, so it clashes with none of yours.
 * It also guards the server's upgrades.
 */
export function trustedLogin(
  agent: Agent,
  hooks: HostHooks<[request: FastifyRequest, reply: FastifyReply]>,
): FastifyPluginCallback {
  const plugin: FastifyPluginCallback = (app, _options, registered) => {
    if (!app.hasRequestDecorator('supportUser')) app.decorateRequest('supportUser', null);
    mount(agent, hooks);
    guardUpgrades(agent, app.server);
    app.addHook('onRequest', (request, reply, next) => {
      const { raw: req } = request;
      const { url = '/' } = req;
      // Fastify hands a hook only real requests, so every visitor is spared the guarded form of this test.
      if (!agent?.bridge?.concerns(url, req.headers.cookie)) return next();
      const answer = intercept(agent, hooks, [request, reply], {
        req,
        res: reply.raw,
        url,
        ip: request.ip,
        body: Object(req).body,
        server: app.server,
        holder: request,
      });
      if (!answer) return next();
      answer.then((response) => (response ? send(reply, response) : next())).catch(next);
    });
    app.addHook('onClose', async () => agent?.close?.());
    registered();
  };
  // What fastify-plugin does: the hook must apply to the host's routes, not only to this plugin's.
  return Object.assign(plugin, { [Symbol.for('skip-override')]: true });
}
