import type { Settings } from '../config/settings.ts';
import { pathOf } from '../web/exchange.ts';

/** Only below the usual folders: `/users/7/login` is a way to become another user. */
const SIGN_IN = /^(\/(api|v\d+|auth|admin|accounts?|users?|sessions?))*\/(log|sign)[-_]?in(\/email)?\/?$/i;
const SIGN_OUT = /^(\/(api|v\d+|auth|admin|accounts?|users?|sessions?))*\/(log|sign)[-_]?(out|off)\/?$/i;

function isPath({ sitePath }: Settings, url: string, configured: string | undefined, usual: RegExp): boolean {
  const whole = pathOf(url);
  const path = whole.startsWith(`${sitePath}/`) ? whole.slice(sitePath.length) : whole;
  return usual.test(path) || (configured !== undefined && path === pathOf(configured));
}

export const isSignIn = (settings: Settings, url: string): boolean =>
  isPath(settings, url, settings.signInPath, SIGN_IN);

export const isSignOut = (settings: Settings, url: string): boolean =>
  isPath(settings, url, settings.signOutPath, SIGN_OUT);
