/// <reference path="../peers.d.ts" />
import type { H3Event } from 'h3';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { guardSocketRoutes, type SocketOptions, upgradeHooksOf } from '../wiring/h3/sockets.ts';
import { mount } from '../wiring/mount.ts';
import { intercept, send } from '../wiring/node/intercept.ts';
import { serverOf } from '../wiring/socket-guards.ts';
import { guardUpgrades } from '../wiring/upgrades.ts';

export { type AuthUtils, type AuthUtilsOptions, authUtilsHooks } from '../wiring/h3/auth-utils.ts';

declare module 'h3' {
  interface H3EventContext {
    /** Set for a support user's requests. */
    supportUser?: SupportUser | null;
  }
}

interface H3App {
  stack: object[];
  websocket: SocketOptions;
}

/** Where h3 keeps a body that has been read. */
const RAW_BODY = Symbol.for('h3RawBody');

const NO_SERVER =
  "The h3 bridge needs Node's own HTTP server, as in Nitro's node-server preset. Without it, support cannot log in.";

/**
 * A Nitro plugin, for Nuxt too. It also takes a plain app of h3 1. It stands before all middleware and route
 * rules, since a rule may proxy a request away, and it guards WebSockets.
 */
export function trustedLogin(
  agent: Agent,
  hooks: HostHooks<[event: H3Event]>,
): (app: { h3App: H3App } | H3App) => void {
  const concerns = mount(agent, hooks);
  const upgradeHooks = upgradeHooksOf(hooks);
  let hasServer = false;

  async function handler(event: H3Event): Promise<void> {
    const { req, res } = event.node;
    const url = req.originalUrl ?? event.path;
    const server = serverOf(req);
    // For sockets that are not Nitro's, such as socket.io's.
    if (server) guardUpgrades(agent, server, upgradeHooks);
    hasServer ||= server !== undefined;
    if (!concerns(() => [url, req.headers.cookie])) return;
    if (!hasServer && agent.bridge.owns(event.method, url)) agent.bridge.warnOnce('preset', NO_SERVER);
    const response = await intercept(agent, hooks, [event], {
      req,
      res,
      url,
      ip: event.context.clientAddress,
      body: req.readableEnded ? await Reflect.get(req, RAW_BODY) : undefined,
      holder: event.context,
    });
    if (!response) return;
    await send(res, response);
    // Even if the answer could not be sent, no route may run.
    Object.assign(event, { _handled: true });
  }

  return (given) => {
    if (!agent?.enabled) return;
    const app: H3App | undefined = Object(given).h3App ?? given;
    if (!Array.isArray(app?.stack))
      return agent.bridge.warnOnce(
        'h3',
        'The h3 bridge takes an app of Nitro 2 or h3 1, and guards nothing here.',
      );
    app.stack.unshift({ route: '/', handler });
    guardSocketRoutes(agent, app.websocket, upgradeHooks);
  };
}
