import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context, MiddlewareHandler } from 'hono';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { isJsonType } from '../web/form.ts';
import { gateFetch } from '../wiring/fetch/gate.ts';
import { hasUpgraded, warnIfUnguarded } from '../wiring/hono-sockets.ts';
import { mount } from '../wiring/mount.ts';
import { memoOf } from '../wiring/node/request.ts';
import { watchResponse } from '../wiring/node/response.ts';
import { serverOf } from '../wiring/socket-guards.ts';
import { warnOfUnguardedUpgrades } from '../wiring/upgrades.ts';
import { addressBy, staysInTenant } from '../wiring/visit.ts';

export { guardSockets } from '../wiring/hono-sockets.ts';
export { guardUpgrades, type UpgradeHooks, type UpgradeVerdict, upgradeGate } from '../wiring/upgrades.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** Set for a support user's requests. */
    supportUser: SupportUser | null;
  }
}

export interface HonoHooks extends HostHooks<[c: Context]> {
  /** The visitor's address. Default: the socket's, on @hono/node-server, Bun and Deno. */
  address?(c: Context): string | null | undefined;
}

/** Each runtime's server hands Hono something else as `env`. */
function addressOf({ env, req }: Context): string | undefined {
  const { incoming, remoteAddr, server = env } = Object(env);
  return incoming?.socket.remoteAddress ?? remoteAddr?.hostname ?? server?.requestIP?.(req.raw)?.address;
}

/** Hono keeps what a validator or a parser has read. */
async function copyOf({ req }: Context): Promise<Request> {
  if (!req.raw.bodyUsed) return req.raw;
  const { method, headers } = req.raw;
  if (isJsonType(headers.get('content-type')))
    return new Request(req.url, { method, headers, body: JSON.stringify(await req.json()) });
  const fields = Object.entries(await req.parseBody()).filter(
    (field): field is [string, string] => typeof field[1] === 'string',
  );
  return new Request(req.url, {
    method,
    headers,
    body: new URLSearchParams(fields),
  });
}

/** Hono's own merging keeps the cookies of only one side. */
function adopt(c: Context, response: Response): Response {
  // An empty answer shows the headers that have been set so far, wherever Hono keeps them.
  for (const [name, value] of c.newResponse(null).headers) {
    if (name === 'set-cookie' || !response.headers.has(name)) response.headers.append(name, value);
  }
  c.res = undefined;
  c.res = response;
  return c.res;
}

/** Middleware for Hono. Use it after your session middleware and before your routes. */
export function trustedLogin(agent: Agent, hooks: HonoHooks): MiddlewareHandler {
  const concerns = mount(agent, hooks);
  return async (c, next) => {
    const { incoming, outgoing } = Object(c?.env) as {
      incoming?: IncomingMessage;
      outgoing?: ServerResponse;
    };
    warnOfUnguardedUpgrades(agent, incoming);
    c?.set?.('supportUser', c.get('supportUser') ?? null);
    if (!concerns(() => [c.req.url, c.req.header('cookie')])) return next();
    // An upgrade that `guardUpgrades` has admitted makes one entry in the trail.
    const admitted = incoming?.supportUser && memoOf(incoming).get(agent);
    if (admitted && !outgoing) {
      if (!(await staysInTenant(admitted, () => hooks?.tenantOf?.(c))))
        return agent.bridge.refusal(c.req.raw, 'wrong_tenant');
      c.set('supportUser', admitted);
      return next();
    }
    const response = await gateFetch(agent, hooks, [c], {
      request: c.req.raw,
      address: addressBy(() => (hooks.address ? hooks.address(c) : addressOf(c))),
      copy: () => copyOf(c),
      adopt: (own) => adopt(c, own),
      watch: outgoing?.writeHead && ((watch) => watchResponse(outgoing, watch)),
      server: serverOf(incoming),
      upgraded: () => hasUpgraded(c),
      async next(supportUser) {
        if (supportUser) c.set('supportUser', supportUser);
        await next();
        if (supportUser && hasUpgraded(c)) warnIfUnguarded(agent, c);
        return c.res;
      },
    });
    if (response === c.res) return;
    // A refusal in place of the host's answer takes none of that answer's headers.
    c.res = undefined;
    c.res = response;
  };
}
