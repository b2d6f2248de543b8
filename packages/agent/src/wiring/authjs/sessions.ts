// Reads, starts and ends Auth.js's sessions, of either strategy. Auth.js itself writes every cookie.
import { Auth, setEnvDefaults, skipCSRFCheck } from '@auth/core';
import { encode, getToken } from '@auth/core/jwt';
import { type AuthConfig, type AuthSession, type AuthUser, cookieNameOf } from './config.ts';

/** Auth.js's own default, which it does not export. */
const DEFAULT_MAX_AGE_SECONDS = 30 * 24 * 60 * 60;

export class AuthSessions {
  readonly #origin: string;
  readonly #cookieName: string;

  constructor(
    private readonly config: AuthConfig,
    siteUrl: string,
  ) {
    this.#origin = new URL(siteUrl).origin;
    this.#cookieName = cookieNameOf(config, siteUrl);
  }

  /** The token's claims, or the adapter's user. It runs none of the host's callbacks, and renews nothing. */
  async peek(headers: Headers): Promise<AuthUser | null> {
    const where = { req: { headers }, cookieName: this.#cookieName };
    const token = await getToken({ ...where, raw: true });
    if (!token) return null;
    const database = this.#database();
    if (!database) return getToken({ ...where, ...this.#jwtOptions() });
    const found = await database.getSessionAndUser?.(token);
    return found && Number(found.session.expires) > Date.now() ? found.user : null;
  }

  /** The session as the host's own pages get it, and the cookies that renew it. */
  async read(cookie: string): Promise<{ session: AuthSession | null; cookies: string[] }> {
    const { response, cookies } = await this.#call('GET', 'session', cookie);
    return { session: (await response.json()) as AuthSession | null, cookies };
  }

  /** Gives the cookies of a new session. `claims` are added to a token, whatever the host's callback makes of it. */
  async start(user: AuthUser & { id: string }, claims: object): Promise<string[]> {
    const token = await (this.#database() ? this.#newRow(user.id) : this.#newJwt(user, claims));
    const { session, cookies } = await this.read(`${this.#cookieName}=${encodeURIComponent(token)}`);
    if (!session) throw new Error("Auth.js refused the support user's session. Its own log may say why.");
    return cookies;
  }

  /** Gives the cookies that clear the session. */
  async end(cookie: string): Promise<string[]> {
    return (await this.#call('POST', 'signout', cookie)).cookies;
  }

  #database() {
    return this.config.session?.strategy === 'jwt' ? undefined : this.config.adapter;
  }

  /** A copy, made at each use: a framework's package adds to the configuration as late as the first request. */
  #withDefaults(changes?: object): AuthConfig {
    const config = { ...this.config, ...changes };
    setEnvDefaults(process.env, config, true);
    return config;
  }

  #jwtOptions() {
    return { secret: this.#withDefaults({ providers: [] }).secret, ...this.config.jwt };
  }

  async #newRow(userId: string): Promise<string> {
    const sessionToken = this.config.session?.generateSessionToken?.() ?? crypto.randomUUID();
    const maxAge = this.config.session?.maxAge ?? DEFAULT_MAX_AGE_SECONDS;
    await this.#database()?.createSession?.({
      sessionToken,
      userId,
      expires: new Date(Date.now() + maxAge * 1000),
    });
    return sessionToken;
  }

  /** As after a sign-in with the Credentials provider. */
  async #newJwt(user: AuthUser & { id: string }, claims: object): Promise<string> {
    const plain = { name: user.name, email: user.email, sub: user.id };
    const account = { type: 'credentials', provider: 'trustedlogin', providerAccountId: user.id };
    const { jwt = () => plain } = this.config.callbacks ?? {};
    const token = await jwt({ token: plain, user, account, isNewUser: false, trigger: 'signIn' } as never);
    if (!token) throw new Error("Auth.js's jwt callback refused the support user.");
    const options = { ...this.#jwtOptions(), salt: this.#cookieName, token: { ...token, ...claims } };
    return (options.encode ?? encode)(options as never);
  }

  async #call(method: string, action: string, cookie: string) {
    const config = this.#withDefaults({ basePath: '/auth', trustHost: true, skipCSRFCheck });
    const request = new Request(`${this.#origin}/auth/${action}`, { method, headers: { cookie } });
    const response = await Auth(request, config);
    if (response.status >= 400) throw new Error(`Auth.js answered ${response.status}. Its own log says why.`);
    const cookies = response.headers.getSetCookie().filter((each) => each.startsWith(this.#cookieName));
    return { response, cookies };
  }
}
