// As much of Auth.js's configuration as the agent reads, and what follows from it.

type Awaitable<T> = T | PromiseLike<T>;

/** A token's claims, or a user of the adapter's. */
export interface AuthUser {
  id?: string;
  sub?: string;
  name?: string | null;
  email?: string | null;
}

export interface AuthSession {
  user?: AuthUser;
}

type StoredUser = AuthUser & { id: string };

export interface Adapter {
  createUser?(user: object): Awaitable<StoredUser>;
  getUserByEmail?(email: string): Awaitable<StoredUser | null>;
  getUserByAccount?(account: { provider: string; providerAccountId: string }): Awaitable<StoredUser | null>;
  linkAccount?(account: object): unknown;
  deleteUser?(id: string): unknown;
  createSession?(session: { sessionToken: string; userId: string; expires: Date }): unknown;
  getSessionAndUser?(token: string): Awaitable<{ session: { expires: Date }; user: StoredUser } | null>;
}

export interface AuthConfig {
  providers: unknown[];
  secret?: string | string[];
  basePath?: string;
  useSecureCookies?: boolean;
  adapter?: Adapter;
  cookies?: { sessionToken?: { name?: string } };
  session?: { strategy?: 'jwt' | 'database'; maxAge?: number; generateSessionToken?(): string };
  jwt?: { encode?(options: never): Awaitable<string> };
  callbacks?: { jwt?(given: never): Awaitable<object | null> };
}

const PLAIN = 'authjs.session-token';
const SECURE = `__Secure-${PLAIN}`;

export const cookieNameOf = ({ cookies, useSecureCookies }: AuthConfig, siteUrl: string): string =>
  cookies?.sessionToken?.name ?? ((useSecureCookies ?? siteUrl.startsWith('https:')) ? SECURE : PLAIN);

/** Auth.js chooses the prefix for each request. Its `getToken` also takes the cookie's value as a bearer token. */
export function credentialsOf({ cookies }: AuthConfig) {
  const own = cookies?.sessionToken?.name;
  return { cookies: own ? [own] : [PLAIN, SECURE], headers: ['authorization'] };
}
