import { messageOf } from '@trustedlogin-node/protocol';
import type { Asset } from '@trustedlogin-node/ui';
import { ASSETS } from '@trustedlogin-node/ui';
import type { Settings } from './config/settings.ts';
import type { Context } from './context.ts';
import type { Visit } from './host.ts';
import type { ROUTES } from './routes.ts';
import { watchSupport } from './sessions/admit-support.ts';
import { standingOf } from './sessions/standing.ts';
import { withholdCredentials } from './sessions/turn-away.ts';
import { type Arrival, pathOf, type Route } from './web/exchange.ts';
import { readForm } from './web/form.ts';
import { BODY_WAS_READ } from './web/mistakes.ts';
import { refusal } from './web/refusals.ts';

const NAMES = new Map<string, keyof typeof ROUTES>([
  ['GET ', 'showPanel'],
  ['GET /', 'showPanel'],
  ['POST /open', 'openPanel'],
  ['POST /grant', 'grant'],
  ['POST /extend', 'extend'],
  ['POST /revoke', 'revoke'],
  ['POST /forget', 'forget'],
  ['POST /approve', 'approve'],
  ['POST /deny', 'deny'],
  ['POST /withdraw', 'withdraw'],
  ['POST /end-session', 'endSession'],
  ['GET /state', 'showState'],
  ['GET /check', 'showCheck'],
  ['GET /activity', 'showActivity'],
  ['GET /activity.csv', 'downloadActivity'],
  ['GET /login', 'showPassPage'],
  ['POST /login', 'logIn'],
  ['GET /waiting', 'showWaiting'],
  ['GET /waiting/state', 'showWaitingState'],
  ['POST /sign-out', 'signOut'],
  ['POST /end', 'endOwnAccess'],
  ['GET /status', 'showStatus'],
  ['GET /banner.js', 'showBannerScript'],
  ['GET /refused', 'showRefusal'],
]);

const load =
  (name: keyof typeof ROUTES): Route =>
  async (exchange) =>
    (await import('./routes.ts')).ROUTES[name](exchange);

const serve =
  ({ body, headers }: Asset): Route =>
  async () =>
    new Response(body, { headers });

/** A proxy or a mount point may or may not have taken the site's base path off. */
export function routeOf(settings: Settings, method: string, url: string): Route | undefined {
  const path = pathOf(url);
  const prefix = [settings.basePath, settings.path].find((each) => path.startsWith(each));
  if (!prefix) return undefined;
  const line = `${method === 'HEAD' ? 'GET' : method} ${path.slice(prefix.length)}`;
  const file = [...ASSETS, settings.theme].find((each) => line === `GET ${each?.path}`);
  const name = NAMES.get(line);
  return file ? serve(file) : name && load(name);
}

/** The host's middleware runs for the agent's routes too, and may renew support's session in their answers. */
function watchOwnAnswer(arrival: Arrival): void {
  const { context, request } = arrival;
  const standing = standingOf(context, context.ledger.known, request, undefined);
  if (standing.is === 'support') watchSupport(arrival, standing.session);
  else if (standing.is !== 'visitor') withholdCredentials(arrival);
}

export async function handle(
  context: Context,
  request: Request,
  visit: Visit,
): Promise<Response | undefined> {
  const { settings } = context;
  const route = routeOf(settings, request.method, request.url);
  if (!route) return undefined;
  let watched = false;
  const watch: Visit['watch'] = (each) => {
    watched = true;
    visit.watch?.(each);
  };
  try {
    if (request.bodyUsed) context.warnOnce('body', BODY_WAS_READ);
    const params = request.method === 'POST' ? await readForm(request) : new URL(request.url).searchParams;
    const response = await route({ context, request, visit: { ...visit, watch }, params });
    if (response && !watched) watchOwnAnswer({ context, request, visit });
    return response;
  } catch (error) {
    context.log.error(`A request to the agent failed. ${messageOf(error)}`);
    withholdCredentials({ context, request, visit });
    return refusal(settings, request, 'unavailable');
  }
}
