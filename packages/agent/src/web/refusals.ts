import type { Settings } from '../config/settings.ts';
import type { TextName } from '../config/texts.ts';
import type { RequestHead } from '../host.ts';
import { pathOf } from './exchange.ts';
import { messagePage, withCookies } from './pages.tsx';

/** The codes are part of the public surface. */
const REFUSALS = {
  access_ended: [403, 'endedHeading', 'ended'],
  read_only: [403, 'readOnlyHeading', 'readOnlyRefused'],
  wrong_tenant: [403, 'forbiddenHeading', 'wrongTenant'],
  forbidden: [403, 'forbiddenHeading', 'forbidden'],
  support_forbidden: [403, 'forbiddenHeading', 'supportForbidden'],
  stale_form: [403, 'forbiddenHeading', 'staleForm'],
  unavailable: [503, 'errorHeading', 'site_error'],
} satisfies Record<string, [status: number, heading: TextName, text: TextName]>;

export type RefusalCode = keyof typeof REFUSALS;

/** A script that sends JSON and accepts anything, as `fetch` does by default, expects JSON back. */
export function wantsJson({ path }: Settings, { headers, url }: RequestHead): boolean {
  if (pathOf(url).includes(`${path}/api/`)) return true;
  const accepted = headers.get('accept') ?? '';
  return !accepted.includes('text/html') && /json/i.test(accepted + headers.get('content-type'));
}

export const json = (body: object, status = 200): Response =>
  Response.json(body, {
    status,
    headers: { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' },
  });

export function refusal(
  settings: Settings,
  request: RequestHead,
  code: RefusalCode,
  cookies: string[] = [],
): Response {
  const [status, heading, text] = REFUSALS[code];
  const response = wantsJson(settings, request)
    ? json({ error: code, message: settings.t(text) }, status)
    : messagePage(settings, status, heading, text);
  response.headers.set('x-trustedlogin-refusal', code);
  return withCookies(response, cookies);
}
