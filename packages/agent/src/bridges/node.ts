import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { intercept } from './intercept.ts';
import { admitUpgrade, warnOfUnguardedUpgrades } from './upgrades.ts';

export { guardUpgrades, type UpgradeHooks } from './upgrades.ts';

declare module 'http' {
  interface IncomingMessage {
    /** Set for a support user's requests. */
    supportUser?: SupportUser | null;
  }
}

async function send(res: ServerResponse, response: Response): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer());
  // A hook may have answered the request by itself.
  if (res.headersSent) return;
  res.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') res.appendHeader(name, value);
    else res.setHeader(name, value);
  }
  res.end(body);
}

/** A handler for `node:http` that calls `next` for every request that is the host's. */
export function trustedLogin<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(agent: Agent, hooks: HostHooks<[req: Req, res: Res]>): (req: Req, res: Res, next: () => void) => void {
  agent.attach(hooks);
  return (req, res, next) => {
    // Routers cut their mount point off `url`.
    const url = (req as { originalUrl?: string }).originalUrl ?? req.url ?? '/';
    warnOfUnguardedUpgrades(agent, req);
    if (!agent.concerns(url, req.headers.cookie)) return next();
    // socket.io hands its middleware an upgrade with something that only looks like a response.
    if (typeof res?.once !== 'function') {
      admitUpgrade(agent, req).then((admitted) => admitted && process.nextTick(next));
      return;
    }
    intercept(agent, hooks, { req, res, url }, [req, res])
      // Outside the promise, so that an error of the host's stays the host's own.
      .then((response) => (response ? send(res, response) : process.nextTick(next)))
      .catch(() => res.destroy());
  };
}
