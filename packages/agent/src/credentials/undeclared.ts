// For a program with `signIn` and no `credentials`, as every one of releases 1.0.0 and 1.1.0 is.
// It is the only place that guesses. A wrong guess admits nobody, and costs a visitor one cookie once.
import type { RequestHead, ResponseHead } from '../host.ts';
import { pairsOf } from './cookies.ts';
import { TOKEN_LENGTH } from './facts.ts';
import { cookiesSetBy, type Names, USUAL_HEADERS, wholeNameOf } from './values.ts';

const isHosts = (name: string) => !/^tl_(support|waiting|admin)_/.test(name);

const wholeNames = (names: string[]) => [...new Set(names.map(wholeNameOf))];

/** The cookies that are `HttpOnly` or long enough for a secret, or else all. */
export function namesInLogin(head: ResponseHead): Names {
  const all = cookiesSetBy(head).filter(({ place }) => isHosts(place.name));
  const likely = all.filter(({ httpOnly, value }) => httpOnly || value.length >= TOKEN_LENGTH);
  return {
    cookies: wholeNames((likely.length > 0 ? likely : all).map(({ place }) => place.name)),
    headers: [...USUAL_HEADERS, 'set-auth-token'].filter((name) => head.headers.get(name)),
  };
}

/** Where the login's answer set nothing, because the host went on with a cookie that the browser had. */
export function namesInRequest({ headers }: RequestHead): Names {
  const long = pairsOf(headers.get('cookie')).filter(
    ([name, value]) => isHosts(name) && value.length >= TOKEN_LENGTH,
  );
  return { cookies: wholeNames(long.map(([name]) => name)), headers: [] };
}

export function adviceFor(names: Names): string {
  const lists = Object.entries(names)
    .filter(([, list]) => list.length > 0)
    .map(([kind, list]) => `${kind}: ['${list.join("', '")}']`);
  return `Which cookies and headers carry your sessions was taken from a support login. Check this line, and add it to createAgent: credentials: { ${lists.join(', ')} }`;
}
