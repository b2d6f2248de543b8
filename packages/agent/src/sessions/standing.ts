// Who a request is from, by everything that it carries. It changes nothing.
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import { type Held, marksIn } from '../credentials/marks.ts';
import { issuedTo } from '../credentials/remember.ts';
import { clearing } from '../credentials/set-cookie.ts';
import type { RequestHead, SiteUser } from '../host.ts';
import type { Issued, Ledger } from '../ledger/ledger.ts';
import { cookieOf, findSession, type Session, tokenHashOf } from './sessions.ts';

/** Whom the host names: `null` for nobody, `undefined` if it could not say. */
export type HostAnswer = SiteUser | null | undefined;

export type Standing =
  | { is: 'support'; session: Session; held: Held[] }
  /** `leaving` is a session that the request shows to have been signed out of. */
  | { is: 'visitor'; staleCookies: string[]; leaving?: Session }
  /** `session` is still open, though this request may not use it. */
  | { is: 'refused'; staleCookies: string[]; signOut: boolean; session?: Session };

export const isOwnSupportUser = ({ namespace }: Settings, user: HostAnswer): boolean =>
  String(user?.grantId).startsWith(`${namespace}:`);

/** The headers that take these credentials out of a browser. */
export const clearingOf = (held: Held[]): string[] => [
  ...new Set(
    held.flatMap(({ cookie, issued }) =>
      issued.flatMap(({ cookies }) => cookies.filter(({ name }) => name === cookie).map(clearing)),
    ),
  ),
];

/** Images and scripts may be served without the host's sessions, so the host's not knowing anyone says nothing there. */
const isSubresource = ({ headers }: RequestHead) =>
  !['document', 'empty'].includes(headers.get('sec-fetch-dest') ?? 'document');

/** The host's session that support was given is over: it now names nobody, or someone else's has replaced it. */
function hasSignedOut(
  settings: Settings,
  request: RequestHead,
  issued: Issued,
  held: Held[],
  user: HostAnswer,
): boolean {
  if (held.length > 0)
    return user === null && issued.recognised === true && !issued.refreshes && !isSubresource(request);
  const isAnother = Boolean(user) && !isOwnSupportUser(settings, user);
  return isAnother && issued.marks.length > 0 && !issued.incomplete && !issued.refreshes;
}

export function standingOf(
  context: Context,
  ledger: Ledger,
  request: RequestHead,
  user: HostAnswer,
): Standing {
  const { settings } = context;
  const tokenHash = tokenHashOf(settings, request);
  const held = marksIn(ledger).heldBy(request);
  const ownUser = isOwnSupportUser(settings, user);
  const staleCookies = [...(tokenHash ? [cookieOf(settings, '')] : []), ...clearingOf(held)];
  const openOnes = new Set(
    held
      .flatMap(({ issued }) => issued.map((each) => each.tokenHash))
      .filter((each) => findSession(context, ledger, each)),
  );
  const holder = openOnes.size === 1 ? findSession(context, ledger, [...openOnes][0]) : undefined;
  // A single-page admin sends its token without cookies. A browser never sends the host's cookie without ours.
  const byToken = !tokenHash && held.some(({ cookie }) => cookie === undefined);
  const session = byToken ? holder : findSession(context, ledger, tokenHash);

  if (session) {
    const foreign = held.filter(({ issued }) => !issued.some((each) => each.tokenHash === session.tokenHash));
    if (foreign.length > 0)
      return { is: 'refused', staleCookies: clearingOf(foreign), signOut: true, session };
    const issued = issuedTo(ledger, session.tokenHash);
    return issued && hasSignedOut(settings, request, issued, held, user)
      ? { is: 'visitor', staleCookies, leaving: session }
      : { is: 'support', session, held };
  }

  const ended = tokenHash === undefined ? undefined : issuedTo(ledger, tokenHash);
  // After a sign-out at the host, the browser goes on to its next user, for as long as nothing in it still opens a session.
  const harmless =
    (!tokenHash || ended?.left) &&
    held.every(({ issued }) => user === null && issued.every(({ left }) => left));
  if (harmless && !ownUser) return { is: 'visitor', staleCookies };
  // Where all of support's credentials are known and none is here, the host's session is someone else's.
  const signOut = ownUser || held.length > 0 || !ended?.marks.length || ended.incomplete === true;
  return { is: 'refused', staleCookies, signOut, session: holder };
}
