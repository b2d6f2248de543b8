// Nitro's WebSockets never meet its middleware, and its server is out of reach until the first request.
import type { IncomingMessage } from 'node:http';
import { nodeHttp } from '@trustedlogin-node/protocol';
import type { H3Event } from 'h3';
import type { Agent } from '../../agent.ts';
import type { HostHooks } from '../../host.ts';
import { headersOf } from '../node/request.ts';
import { type UpgradeHooks, upgradeGate } from '../upgrades.ts';

/** What crossws hands its `upgrade` hook. `_req` is there on Node. */
type Upgrade = Request & { _req?: IncomingMessage; context: object };

export interface SocketOptions {
  hooks?: { upgrade?(request: never): unknown };
}

/** h3 makes no event for an upgrade. This has what its helpers read. */
const eventOf = (req: IncomingMessage) =>
  ({
    __is_event__: true,
    node: { req, res: new (nodeHttp().ServerResponse)(req) },
    context: {},
    method: req.method,
    path: req.url,
    headers: new Headers(headersOf(req)),
  }) as H3Event;

export const upgradeHooksOf = (hooks: HostHooks<[event: H3Event]>): UpgradeHooks => ({
  currentUser: (req) => hooks.currentUser(eventOf(req)),
  isRead: (req) => hooks.isRead?.(eventOf(req)),
  tenantOf: hooks?.tenantOf && ((req) => hooks.tenantOf?.(eventOf(req))),
});

/** Judges each upgrade before any hook of the host's sees it. */
export function guardSocketRoutes(agent: Agent, options: SocketOptions, hooks: UpgradeHooks): void {
  const judge = upgradeGate<IncomingMessage | Request>(
    agent,
    hooks as UpgradeHooks<IncomingMessage | Request>,
  );
  const earlier = options.hooks;
  async function upgrade(request: Upgrade) {
    if (agent.bridge.concerns(request.url, request.headers.get('cookie'))) {
      const { response, supportUser } = await judge(request._req ?? request);
      // Thrown, or the route's own hook could overrule it. crossws would garble the headers.
      if (response) throw new Response(null, { status: response.status });
      // Without Node's socket, it could not be closed when access ends.
      if (supportUser && !request._req) throw new Response(null, { status: 503 });
      Object.assign(request.context, { supportUser });
    }
    return earlier?.upgrade?.(request as never);
  }
  options.hooks = { ...earlier, upgrade };
}
