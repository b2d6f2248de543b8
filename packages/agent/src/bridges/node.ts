import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { mount } from '../wiring/mount.ts';
import { intercept, send } from '../wiring/node/intercept.ts';
import { admitUpgrade, warnOfUnguardedUpgrades } from '../wiring/upgrades.ts';

export { guardUpgrades, type UpgradeHooks, type UpgradeVerdict, upgradeGate } from '../wiring/upgrades.ts';

declare module 'http' {
  interface IncomingMessage {
    /** Set for a support user's requests. */
    supportUser?: SupportUser | null;
  }
}

/** What routers add to a request. They cut their mount point off `url`. */
type Routed = IncomingMessage & { originalUrl?: string; ip?: string; body?: unknown };

/** A handler for `node:http` that calls `next` for every request that is the host's. */
export function trustedLogin<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(agent: Agent, hooks: HostHooks<[req: Req, res: Res]>): (req: Req, res: Res, next: () => void) => void {
  const concerns = mount(agent, hooks);
  return (req: Req & Routed, res, next) => {
    const goOn = typeof next === 'function' ? next : () => {};
    const url = req?.originalUrl ?? req?.url ?? '/';
    warnOfUnguardedUpgrades(agent, req);
    if (!concerns(() => [url, req.headers.cookie])) return goOn();
    // socket.io hands its middleware an upgrade with something that only looks like a response.
    const admitted =
      typeof res?.once === 'function'
        ? intercept(agent, hooks, [req, res], {
            req,
            res,
            url,
            ip: req.ip,
            body: req.body,
            holder: req,
          })?.then((response) => !response || send(res, response).then(() => false))
        : admitUpgrade(agent, req);
    if (!admitted) return goOn();
    // Outside the promise, so that an error of the host's stays the host's own.
    admitted.then((yes) => yes && process.nextTick(goOn));
  };
}
