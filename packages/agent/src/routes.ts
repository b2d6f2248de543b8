// The agent's pages. They are loaded when one is first asked for, which on most days none is.

import { speaking } from './languages/speak.ts';
import { showPassPage } from './login/pass-page.ts';
import { logIn } from './login/routes.tsx';
import { showWaiting, showWaitingState } from './login/waiting.tsx';
import { downloadActivity, showActivity } from './panel/activity-routes.tsx';
import { apiAccess, apiAction, apiTrail } from './panel/api.ts';
import { showCheck } from './panel/check.tsx';
import { formAction, openPanel, showPanel, showState } from './panel/routes.tsx';
import type { Line } from './route-lines.ts';
import { speakingTo } from './sessions/host-user.ts';
import { endOwnAccess, signOut } from './sessions/routes.ts';
import { showBannerScript, showRefusal, showStatus } from './sessions/status.ts';
import type { Route } from './web/exchange.ts';

/** An admin's routes choose the language when they ask who is signed in. */
const forUser =
  (route: Route): Route =>
  async (exchange) =>
    route({ ...exchange, context: await speakingTo(exchange) });

/** A browser that is logging in has no user yet. */
const forBrowser =
  (route: Route): Route =>
  async (exchange) =>
    route({ ...exchange, context: await speaking(exchange.context, { request: exchange.request }) });

export const ROUTES: Record<Line, Route> = {
  'GET ': showPanel,
  'GET /': showPanel,
  'POST /open': openPanel,
  'POST /grant': formAction('grant'),
  'POST /extend': formAction('extend'),
  'POST /revoke': formAction('revoke'),
  'POST /forget': formAction('forget'),
  'POST /approve': formAction('approve'),
  'POST /deny': formAction('deny'),
  'POST /withdraw': formAction('withdraw'),
  'POST /end-session': formAction('end-session'),
  'GET /state': showState,
  'GET /check': showCheck,
  'GET /activity': showActivity,
  'GET /activity.csv': downloadActivity,
  'GET /api/access': apiAccess,
  'GET /api/trail': apiTrail,
  'POST /api/grant': apiAction('grant'),
  'POST /api/extend': apiAction('extend'),
  'POST /api/revoke': apiAction('revoke'),
  'POST /api/approve': apiAction('approve'),
  'POST /api/deny': apiAction('deny'),
  'POST /api/withdraw': apiAction('withdraw'),
  'POST /api/end-session': apiAction('end-session'),
  'POST /sign-out': forUser(signOut),
  'POST /end': forUser(endOwnAccess),
  'GET /status': showStatus,
  'GET /banner.js': showBannerScript,
  'GET /refused': forUser(showRefusal),
  'GET /login': forBrowser(showPassPage),
  'POST /login': forBrowser(logIn),
  'GET /waiting': forBrowser(showWaiting),
  'GET /waiting/state': forBrowser(showWaitingState),
};

export { renderPanel } from './panel/routes.tsx';
