import type { Context, Middleware } from 'koa';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { mount } from '../wiring/mount.ts';
import { intercept, send } from '../wiring/node/intercept.ts';
import { warnOfUnguardedUpgrades } from '../wiring/upgrades.ts';

export { guardUpgrades, type UpgradeHooks, type UpgradeVerdict, upgradeGate } from '../wiring/upgrades.ts';

declare module 'koa' {
  interface DefaultState {
    /** Set for a support user's requests. */
    supportUser?: SupportUser | null;
  }
}

/** Middleware for Koa. Use it after your session middleware, which commits once this has answered. */
export function trustedLogin(agent: Agent, hooks: HostHooks<[ctx: Context]>): Middleware {
  const concerns = mount(agent, hooks);
  return async (ctx, next) => {
    warnOfUnguardedUpgrades(agent, ctx?.req);
    if (!concerns(() => [ctx.originalUrl, ctx.req.headers.cookie])) return next();
    const { req, res, originalUrl: url, ip, state } = ctx;
    const response = await intercept(agent, hooks, [ctx], {
      req,
      res,
      url,
      ip,
      holder: state,
      body: Object(ctx.request).body,
    });
    if (!response) return next();
    if (typeof ctx.set !== 'function') return send(res, response);
    ctx.body = Buffer.from(await response.arrayBuffer());
    ctx.status = response.status;
    ctx.remove('content-type');
    for (const [name, value] of response.headers) ctx.set(name, value);
  };
}
