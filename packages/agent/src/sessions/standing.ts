// Who a request is from. It changes nothing.
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { Held } from '../credentials/credentials.ts';
import type { RequestHead, SiteUser } from '../host.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { findSession, idOf, type Session, sessionAmong, tokenHashOf } from './sessions.ts';

/** Whom the host names: `null` for nobody, `undefined` if it could not say or was not asked. */
export type HostAnswer = SiteUser | null | undefined;

export type Standing =
  | { is: 'visitor' }
  | { is: 'support'; session: Session }
  /** The only sign of support is the value of these cookies, which a visitor might share. */
  | { is: 'doubtful'; strays: Held[] }
  /** `signOut` if the host's session in this browser is surely support's. */
  | { is: 'refused'; strays: Held[]; signOut: boolean };

export type TurnedAway = Extract<Standing, { strays: Held[] }>;

export const namesSupport = ({ namespace }: Settings, user: HostAnswer): boolean =>
  String(user?.grantId).startsWith(`${namespace}:`);

/** The sessions that gave any of these to `remember()`. */
export const tokenSessions = (held: Pick<Held, 'givings'>[]): string[] =>
  held.flatMap(({ givings }) => givings.flatMap(({ session, name }) => (name === undefined ? session : [])));

/** Without a ledger, no session is open. */
export function standingOf(
  context: Context,
  ledger: Ledger | undefined,
  request: RequestHead,
  user: HostAnswer,
): Standing {
  const cookie = tokenHashOf(context.settings, request);
  const held = context.credentials.heldBy(request, user === null);

  // Only two things admit: the agent's own cookie, and a token that the host gave to `remember()`.
  const session =
    ledger &&
    (cookie ? findSession(context, ledger, cookie) : sessionAmong(context, ledger, tokenSessions(held)));
  if (!session && (cookie || namesSupport(context.settings, user)))
    return { is: 'refused', strays: held, signOut: true };

  // What support was given never reaches the host without the session that it was given to.
  const own = session && idOf(session);
  const strays = held.filter(({ givings }) => !givings.some((each) => each.session === own));
  if (strays.some((each) => each.in !== 'cookie')) return { is: 'refused', strays, signOut: false };
  if (strays.length > 0) return { is: 'doubtful', strays };

  return session ? { is: 'support', session } : { is: 'visitor' };
}

/** Whether the answer could change with the ledger. A visitor must never wait for the store. */
export const needsLedger = (standing: Standing): boolean =>
  standing.is === 'refused' || (standing.is === 'doubtful' && tokenSessions(standing.strays).length > 0);
