// Everything in a request or an answer that the host could take for a credential.
import type { RequestHead, ResponseHead } from '../host.ts';
import { type Pair, pairsOf, plainValue, readSetCookie, type SetCookie } from './cookies.ts';

/** The cookies and headers that carry the host's sessions. */
export interface Names {
  cookies: string[];
  headers: string[];
}

export interface Value {
  in: 'cookie' | 'header' | 'query';
  name: string;
  value: string;
  /** Its name is one of the `Names`. */
  declared: boolean;
  /** The cookies that it was put together from. */
  pieces?: string[];
}

/** A token is looked for in these too, declared or not. */
export const USUAL_HEADERS = [
  'authorization',
  'x-auth-token',
  'x-access-token',
  'x-api-key',
  'sec-websocket-protocol',
];

/** Whether the request has any place where a credential could be. */
export function carriesValues(names: Names, { url, headers }: RequestHead): boolean {
  const has = (name: string) => headers.get(name);
  return Boolean(has('cookie')) || hasQuery(url) || USUAL_HEADERS.some(has) || names.headers.some(has);
}

/** The name that covers a numbered piece or a signature. */
export const wholeNameOf = (cookie: string): string =>
  cookie.includes('.') ? cookie.replace(/(\.\d+)?(\.sig)?$/, '') : cookie;

export const isDeclaredCookie = ({ cookies }: Names, name: string): boolean =>
  cookies.includes(name) || cookies.includes(wholeNameOf(name));

/** With `#` too, where some routers let the query begin. */
const hasQuery = (url: string) => url.includes('?') || url.includes('#');

export const queryOf = (url: string): URLSearchParams =>
  new URLSearchParams(url.replace(/^[^?#]*/, '').replace(/[?#]/g, '&'));

const numberOf = (name: string) => Number.parseInt(name.slice(name.lastIndexOf('.') + 1), 10) || 0;

/** Each way to join a cookie's pieces: libraries take any name that begins alike, and may stop at any piece. */
function joinsOf(name: string, pairs: Pair[]): Value[] {
  const isPiece = ([each]: Pair) => each.startsWith(name) && !each.endsWith('.sig');
  if (!pairs.some((pair) => pair[0] !== name && isPiece(pair))) return [];
  const pieces = pairs.filter(isPiece);
  const lastWins = new Map(pieces);
  const readings = lastWins.size === pieces.length ? [lastWins] : [lastWins, new Map(pieces.toReversed())];
  return readings.flatMap((reading) => {
    const sorted = [...reading].sort(([a], [b]) => numberOf(a) - numberOf(b));
    const names = sorted.map(([each]) => each);
    let value = '';
    return sorted.map(([, piece]): Value => {
      value += piece;
      return { in: 'cookie', name, value, declared: true, pieces: names };
    });
  });
}

function cookieValues(names: Names, pairs: Pair[]): Value[] {
  const values = pairs.map(
    ([name, value]): Value => ({ in: 'cookie', name, value, declared: isDeclaredCookie(names, name) }),
  );
  for (const name of names.cookies) values.push(...joinsOf(name, pairs));
  return values;
}

/** The declared ones among these cookies, each by itself and joined. */
export const declaredValues = (names: Names, pairs: Pair[]): Value[] =>
  cookieValues(
    names,
    pairs.filter(([name, value]) => value && isDeclaredCookie(names, name)),
  );

function wordsIn(names: Names, { headers }: RequestHead | ResponseHead, name: string): Value[] {
  const declared = names.headers.includes(name);
  const words = headers.get(name)?.match(/[^\s,]+/g) ?? [];
  return words.map((word) => ({ in: 'header', name, value: plainValue(word), declared }));
}

/** Every visitor's request comes through here, so it builds nothing for what is absent. */
export function valuesSent(names: Names, request: RequestHead): Value[] {
  const values = cookieValues(names, pairsOf(request.headers.get('cookie')));
  for (const name of names.headers) values.push(...wordsIn(names, request, name));
  for (const name of USUAL_HEADERS)
    if (request.headers.get(name) && !names.headers.includes(name))
      values.push(...wordsIn(names, request, name));
  if (hasQuery(request.url))
    for (const value of queryOf(request.url).values())
      values.push({ in: 'query', name: '?', value, declared: false });
  return values;
}

export const cookiesSetBy = ({ headers }: ResponseHead): SetCookie[] =>
  headers
    .getSetCookie()
    .map(readSetCookie)
    .filter(({ clears }) => !clears);

/** What an answer hands out under these names. Of a header, the last word: a scheme may stand before it. */
export function valuesGiven(names: Names, head: ResponseHead): Value[] {
  const pairs = cookiesSetBy(head).map(({ place, value }): Pair => [place.name, value]);
  const values = pairs.length > 0 ? declaredValues(names, pairs) : [];
  for (const name of names.headers) values.push(...wordsIn(names, head, name).slice(-1));
  return values;
}
