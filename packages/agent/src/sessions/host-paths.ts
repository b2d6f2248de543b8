import type { Settings } from '../config/settings.ts';
import { pathOf } from '../web/exchange.ts';

/** Only below the usual folders: `/users/7/logout` signs another user out. */
const SIGN_OUT = /^(\/(api|v\d+|auth|admin|accounts?|users?|sessions?))*\/(log|sign)[-_]?(out|off)\/?$/i;

export function isSignOutPath({ sitePath, signOutPath }: Settings, url: string): boolean {
  const whole = pathOf(url);
  const path = whole.startsWith(`${sitePath}/`) ? whole.slice(sitePath.length) : whole;
  return SIGN_OUT.test(path) || (signOutPath !== undefined && path === pathOf(signOutPath));
}
