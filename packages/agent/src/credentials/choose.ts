// Which of the things that a host hands out are credentials. To remember one that other visitors
// share, such as a language, would shut them out.

import type { RequestHead, ResponseHead } from '../host.ts';
import type { Issued } from '../ledger/ledger.ts';
import { markOf, TOKEN_HEADERS } from './marks.ts';
import { type CookiePlace, pairsOf, plainValue, readSetCookie, type SetCookie } from './set-cookie.ts';

export type Found = Pick<Issued, 'marks' | 'cookies' | 'refreshes' | 'incomplete'>;

const SESSION_NAME = /sess|sid$/i;
const CREDENTIAL_NAME = /sess|sid$|auth|token|jwt|remember/i;
const USER_NAME = /user|uid|login|identity/i;
const REFRESH_NAME = /refresh|remember/i;
/** These are random too, but they sign nobody in, and stay in the browser for its next user. */
const HARMLESS_NAME = /[cx]srf|^tl_/i;

const looksUnique = (value: string): boolean =>
  (value.match(/[\w+/=.-]{16,}/g) ?? []).some((run) => /\d|[a-z].*[A-Z]|[A-Z].*[a-z]/.test(run));

const isFlag = ({ name, value }: SetCookie) => /^(1|true|yes|on)$/i.test(value) && !SESSION_NAME.test(name);

const cookiesSetBy = ({ headers }: ResponseHead): SetCookie[] =>
  headers
    .getSetCookie()
    .map(readSetCookie)
    .filter(({ name, clears }) => !clears && !HARMLESS_NAME.test(name));

const tokensSetBy = ({ headers }: ResponseHead): string[] =>
  [...TOKEN_HEADERS, 'set-auth-token']
    .map((name) => plainValue(headers.get(name)?.replace(/^Bearer +/i, '') ?? ''))
    .filter(looksUnique);

const placeOf = ({ name, path, domain }: CookiePlace): CookiePlace => ({ name, path, domain });

export const foundTokens = (tokens: string[]): Found => ({
  marks: tokens.map((token) => markOf(plainValue(token))),
  cookies: [],
  refreshes: tokens.length > 0,
});

/** A cookie that is `trusted` to be a credential also counts when it is sent as a token. */
function found(cookies: SetCookie[], tokens: string[], trusted: (cookie: SetCookie) => boolean): Found {
  const marks = cookies.map((each) =>
    markOf(each.value, trusted(each) && looksUnique(each.value) ? '' : each.name),
  );
  return {
    marks: [...marks, ...foundTokens(tokens).marks],
    cookies: cookies.map(placeOf),
    refreshes: tokens.length > 0 || cookies.some(({ name }) => REFRESH_NAME.test(name)),
  };
}

/** The answer to a login holds the host's session, so the likeliest cookies are taken, however plain. */
export function foundAtLogin(head: ResponseHead): Found {
  const cookies = cookiesSetBy(head);
  const likely = cookies.filter(
    ({ name, httpOnly }) => httpOnly || CREDENTIAL_NAME.test(name) || USER_NAME.test(name),
  );
  const chosen = [
    likely.filter(({ name, value }) => looksUnique(value) || (SESSION_NAME.test(name) && /\d/.test(value))),
    cookies.filter(({ value }) => looksUnique(value)),
    likely.filter((each) => !isFlag(each)),
  ].find((some) => some.length > 0);
  return found(chosen ?? [], tokensSetBy(head), () => true);
}

/** A later answer may renew the session or start another, as when support switches to one of the host's users. */
export function foundLater(head: ResponseHead, issued: Issued | undefined): Found {
  const isKnown = ({ name }: SetCookie) => issued?.cookies.some((each) => each.name === name) ?? false;
  const likely = cookiesSetBy(head).filter((each) => isKnown(each) || CREDENTIAL_NAME.test(each.name));
  const chosen = likely.filter(
    (each) => looksUnique(each.value) || (isKnown(each) && SESSION_NAME.test(each.name)),
  );
  return {
    ...found(chosen, tokensSetBy(head), isKnown),
    incomplete: likely.some((each) => isKnown(each) && !chosen.includes(each)),
  };
}

/** The host knows its support user by something that no answer showed. If only one thing can be it, that is it. */
export function foundInRequest({ headers }: RequestHead): Found {
  const cookies = pairsOf(headers.get('cookie')).filter(([name]) => !HARMLESS_NAME.test(name));
  const likely = cookies.filter(
    ([name, value]) => CREDENTIAL_NAME.test(name) && !name.endsWith('.sig') && looksUnique(plainValue(value)),
  );
  const bearer = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  const [[name, value] = [], ...others] = bearer ? [...likely, ['authorization', bearer]] : likely;
  if (!name || !value || others.length > 0) return { marks: [], cookies: [] };
  const marks = [markOf(plainValue(value), name)];
  return bearer ? { marks, cookies: [], refreshes: true } : { marks, cookies: [{ name, path: '/' }] };
}
