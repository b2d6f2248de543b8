// Sessions of nuxt-auth-utils. Its functions exist only inside a Nuxt build, so the host hands them over.
import type { H3Event } from 'h3';
import type { Agent } from '../../agent.ts';
import type { Awaitable, GrantInfo, HostHooks, Tenant, UserId } from '../../host.ts';
import { isRequestTo } from '../any-framework.ts';

/** Nuxt's auto-imports of these names. */
export interface AuthUtils<User> {
  getUserSession(event: never): Promise<{ id?: string; user?: User; secure?: object }>;
  replaceUserSession(event: never, session: never): Promise<unknown>;
  clearUserSession(event: never): Promise<unknown>;
  useRuntimeConfig(): object;
}

export interface AuthUtilsOptions<User> {
  /** Who may grant access. It gets the session's user, and the request's tenant. */
  canGrant(user: User, tenant?: Tenant | null): Awaitable<boolean>;
  /** More fields for the session's user, who has `id`, `name`, `email` and `role`. */
  userFields?(grant: GrantInfo): object;
  /** For a site with tenants. `user` is the session's. */
  tenantOf?(event: H3Event, user: User | undefined): Awaitable<Tenant | null | undefined>;
}

const FUNCTIONS = ['getUserSession', 'replaceUserSession', 'clearUserSession', 'useRuntimeConfig'] as const;

/** nuxt-auth-utils also falls back on it when it refuses the configured name. */
const USUAL_COOKIE = 'nuxt-auth-session';

/** Gives the hooks for `trustedLogin`. Support gets a session of nuxt-auth-utils, whose cookie is declared. */
export function authUtilsHooks<User extends object>(
  agent: Agent,
  utils: AuthUtils<User>,
  options: AuthUtilsOptions<User>,
): HostHooks<[event: H3Event]> {
  if (!agent?.enabled) return { currentUser: () => null };
  if (
    [options?.canGrant, ...FUNCTIONS.map((name) => utils?.[name])].some((each) => typeof each !== 'function')
  ) {
    agent.bridge.warnOnce(
      'auth-utils',
      `authUtilsHooks takes the agent, { ${FUNCTIONS.join(', ')} } and { canGrant }. Without them nobody can grant access.`,
    );
    return { currentUser: () => null };
  }
  const { canGrant, userFields, tenantOf } = options;
  const cookies = [
    ...new Set<string>([Object(utils.useRuntimeConfig()).session?.name ?? USUAL_COOKIE, USUAL_COOKIE]),
  ];

  /** By the headers alone: given the event, it would hand a new session to whoever has none. */
  const sessionOf = async ({ headers }: H3Event) =>
    cookies.some((name) => headers.get('cookie')?.includes(name))
      ? utils.getUserSession({ headers, context: {} } as never)
      : undefined;

  const hooks: HostHooks<[event: H3Event]> = {
    async currentUser(event) {
      const { user, secure, id: sessionId = '' } = (await sessionOf(event)) ?? {};
      if (!user) return null;
      const { email, id = email ?? sessionId, name = email } = user as Record<string, UserId | undefined>;
      const grantId: string | undefined = Object(secure).trustedLoginGrant;
      const may = !grantId && (await canGrant(user, await tenantOf?.(event, user)));
      return { id, name: String(name ?? id), canGrant: may, grantId };
    },
    async signIn(support, event) {
      const { grantId, userId, name, email, baseRole: role } = support;
      const user = { id: userId ?? grantId, name, email, role, ...userFields?.(support) };
      await utils.replaceUserSession(
        event as never,
        { user, secure: { trustedLoginGrant: grantId } } as never,
      );
    },
    signOut: async (event) => void (await utils.clearUserSession(event as never)),
    tenantOf: tenantOf && (async (event) => tenantOf(event, (await sessionOf(event))?.user)),
    isRead: (event) => isRequestTo(event, 'DELETE', '/api/_auth/session', agent.siteUrl) || undefined,
  };
  agent.bridge.attach(hooks, undefined, { cookies, headers: [] });
  return hooks;
}
