import { messageOf } from '@trustedlogin-node/protocol';
import type { Asset } from '@trustedlogin-node/ui';
import { ASSETS } from '@trustedlogin-node/ui';
import type { Settings } from './config/settings.ts';
import type { Context } from './context.ts';
import type { Visit } from './host.ts';
import { showPassPage } from './login/pass-page.ts';
import { logIn } from './login/routes.tsx';
import { showWaiting } from './login/waiting.tsx';
import { approve, deny, endSession, extend, forget, grant, revoke } from './panel/actions.ts';
import { downloadActivity, showActivity } from './panel/activity-routes.tsx';
import { showCheck } from './panel/check.tsx';
import { openPanel, showPanel, showState } from './panel/routes.tsx';
import { endOwnAccess, signOut } from './sessions/routes.ts';
import { showBannerScript, showRefusal, showStatus } from './sessions/status.ts';
import { pathOf, type Route } from './web/exchange.ts';
import { readForm } from './web/form.ts';
import { BODY_WAS_READ } from './web/mistakes.ts';
import { refusal } from './web/refusals.ts';

const serve =
  ({ body, headers }: Asset): Route =>
  async () =>
    new Response(body, { headers });

const ROUTES = new Map<string, Route>([
  ['GET ', showPanel],
  ['GET /', showPanel],
  ['POST /open', openPanel],
  ['POST /grant', grant],
  ['POST /extend', extend],
  ['POST /revoke', revoke],
  ['POST /forget', forget],
  ['POST /approve', approve],
  ['POST /deny', deny],
  ['POST /end-session', endSession],
  ['GET /state', showState],
  ['GET /check', showCheck],
  ['GET /activity', showActivity],
  ['GET /activity.csv', downloadActivity],
  ['GET /login', showPassPage],
  ['POST /login', logIn],
  ['GET /waiting', showWaiting],
  ['POST /sign-out', signOut],
  ['POST /end', endOwnAccess],
  ['GET /status', showStatus],
  ['GET /banner.js', showBannerScript],
  ['GET /refused', showRefusal],
  ...ASSETS.map((each): [string, Route] => [`GET ${each.path}`, serve(each)]),
]);

/** A proxy or a mount point may or may not have taken the site's base path off. */
export function routeOf(settings: Settings, method: string, url: string): Route | undefined {
  const path = pathOf(url);
  const prefix = [settings.basePath, settings.path].find((each) => path.startsWith(each));
  if (!prefix) return undefined;
  const line = `${method === 'HEAD' ? 'GET' : method} ${path.slice(prefix.length)}`;
  const { theme } = settings;
  return theme && line === `GET ${theme.path}` ? serve(theme) : ROUTES.get(line);
}

export async function handle(
  context: Context,
  request: Request,
  visit: Visit,
): Promise<Response | undefined> {
  const { settings } = context;
  const route = routeOf(settings, request.method, request.url);
  if (!route) return undefined;
  try {
    if (request.bodyUsed) context.warnOnce('body', BODY_WAS_READ);
    const params = request.method === 'POST' ? await readForm(request) : new URL(request.url).searchParams;
    return await route({ context, request, visit, params });
  } catch (error) {
    context.log.error(`A request to the agent failed. ${messageOf(error)}`);
    return refusal(settings, request, 'unavailable');
  }
}
