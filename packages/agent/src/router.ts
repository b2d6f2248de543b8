import { messageOf } from '@trustedlogin-node/protocol';
import { ASSETS, type Asset } from '@trustedlogin-node/ui';
import type { Context } from './context.ts';
import type { Visit } from './host.ts';
import { LINES, type Line, LOGIN_LINES } from './route-lines.ts';
import { watchSupport } from './sessions/admit-support.ts';
import { claimedBy } from './sessions/claim.ts';
import { speakingTo } from './sessions/host-user.ts';
import { standingOf } from './sessions/standing.ts';
import { withholdCredentials } from './sessions/turn-away.ts';
import { forTenant, inScope } from './tenant.ts';
import { type Arrival, pathOf, type Route } from './web/exchange.ts';
import { BODY_WAS_READ, readInput } from './web/form.ts';
import { refusal } from './web/refusals.ts';

const load =
  (line: Line): Route =>
  async (exchange) =>
    (await import('./routes.ts')).ROUTES[line](exchange);

/** A login's tenant comes from its URL, not from `tenantOf`: the browser has no session yet. */
const inTenant =
  (key: string, route: Route): Route =>
  async (exchange) => {
    const scoped = inScope(exchange.context, key);
    const tenant = (await scoped.ledger.read()).grants[0]?.tenant;
    return route({ ...exchange, context: forTenant(scoped, tenant) });
  };

const serve =
  ({ body, headers }: Asset): Route =>
  async () =>
    new Response(body, { headers });

/** A proxy or a mount point may or may not have taken the site's base path off. A tenant's path may stand before ours. */
function splitPath(
  { settings, host }: Context,
  path: string,
): { rest: string; basePath?: string } | undefined {
  const prefix = [settings.basePath, settings.path].find((each) => path.startsWith(each));
  if (prefix) return { rest: path.slice(prefix.length) };
  const before = path.slice(0, Math.max(0, path.indexOf(settings.path)));
  if (!host.hasTenants || !/^(\/[\w~%@-][\w.~%@-]*)+$/.test(before)) return undefined;
  const own = before + settings.path;
  return {
    rest: path.slice(own.length),
    basePath: own.startsWith(`${settings.sitePath}/`) ? own : settings.sitePath + own,
  };
}

export function routeOf(context: Context, method: string, url: string): Route | undefined {
  if (!url.includes(context.settings.path)) return undefined;
  const { rest, basePath } = splitPath(context, pathOf(url)) ?? {};
  if (rest === undefined) return undefined;
  const [, key, below = rest] = /^\/t\/([0-9a-f]{24})(\/.*)/.exec(rest) ?? [];
  const asked = `${method === 'HEAD' ? 'GET' : method} ${below}`;
  const line = (key ? LOGIN_LINES : LINES).find((each) => each === asked);
  if (key) return line && (line === 'GET /login' ? load(line) : inTenant(key, load(line)));
  const file = [...ASSETS, context.settings.theme].find((each) => asked === `GET ${each?.path}`);
  return file ? serve(file) : line && ((exchange) => load(line)({ ...exchange, basePath }));
}

/** The host's middleware runs for the agent's routes too, and may renew support's session in their answers. */
function watchOwnAnswer({ context: site, request, visit }: Arrival): void {
  const context = claimedBy(site, request);
  const arrival = { context, request, visit };
  const standing = standingOf(context, context.ledger.known, request, undefined);
  if (standing.is === 'support') watchSupport(arrival, standing.session);
  else if (standing.is !== 'visitor') withholdCredentials(arrival);
}

export async function handle(
  context: Context,
  request: Request,
  visit: Visit,
): Promise<Response | undefined> {
  const route = routeOf(context, request.method, request.url);
  if (!route) return undefined;
  let watched = false;
  const watch: Visit['watch'] = (each) => {
    watched = true;
    visit.watch?.(each);
  };
  try {
    if (request.bodyUsed) context.warnOnce('body', BODY_WAS_READ);
    const response = await route({
      context,
      request,
      visit: { ...visit, watch },
      ...(await readInput(request)),
    });
    if (response && !watched) watchOwnAnswer({ context, request, visit });
    return response;
  } catch (error) {
    context.log.error(`A request to the agent failed. ${messageOf(error)}`);
    withholdCredentials({ context, request, visit });
    return refusal((await speakingTo({ context, request, visit })).settings, request, 'unavailable');
  }
}
