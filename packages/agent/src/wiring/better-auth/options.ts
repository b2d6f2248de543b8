// What follows from better-auth's own options.
import { getCookies } from 'better-auth/cookies';
import { pathOf } from '../../web/exchange.ts';

/** With and without the site's own base path, which a proxy may have taken off. */
export function basePathsOf(
  siteUrl: string,
  { baseURL, basePath = '/api/auth' }: { baseURL?: unknown; basePath?: string },
) {
  const trimmed = (url: string) => pathOf(url).replace(/\/$/, '');
  const base = (typeof baseURL === 'string' && trimmed(baseURL)) || trimmed(basePath);
  return [base, trimmed(siteUrl) + base];
}

/** Whether a cookie has the `__Secure-` prefix may depend on the request. The headers are the bearer plugin's. */
export function credentialsOf(options: object) {
  const { sessionToken, sessionData } = getCookies(options);
  const names = [sessionToken, sessionData].map(({ name }) => name.replace(/^__Secure-/, ''));
  return {
    cookies: names.flatMap((name) => [name, `__Secure-${name}`]),
    headers: ['authorization', 'set-auth-token'],
  };
}
