// The agent's pages. They are loaded when one is first asked for, which on most days none is.
import { showPassPage } from './login/pass-page.ts';
import { logIn } from './login/routes.tsx';
import { showWaiting, showWaitingState } from './login/waiting.tsx';
import { approve, deny, endSession, extend, forget, grant, revoke, withdraw } from './panel/actions.ts';
import { downloadActivity, showActivity } from './panel/activity-routes.tsx';
import { showCheck } from './panel/check.tsx';
import { openPanel, showPanel, showState } from './panel/routes.tsx';
import { endOwnAccess, signOut } from './sessions/routes.ts';
import { showBannerScript, showRefusal, showStatus } from './sessions/status.ts';
import type { Route } from './web/exchange.ts';

export const ROUTES = {
  approve,
  deny,
  downloadActivity,
  endOwnAccess,
  endSession,
  extend,
  forget,
  grant,
  logIn,
  openPanel,
  revoke,
  showActivity,
  showBannerScript,
  showCheck,
  showPanel,
  showPassPage,
  showRefusal,
  showState,
  showStatus,
  showWaiting,
  showWaitingState,
  signOut,
  withdraw,
} satisfies Record<string, Route>;

export { renderPanel } from './panel/routes.tsx';
