/// <reference path="../peers.d.ts" />
import type { Agent } from '../agent.ts';
import type { HostUsers } from '../config/config.ts';
import type { Awaitable, GrantInfo, HostHooks, SupportUser, Tenant } from '../host.ts';
import { pathOf } from '../web/exchange.ts';
import { addCookiesToAny, headersOfAny, isRequestTo, lineOfAny } from '../wiring/any-framework.ts';
import { type AuthConfig, type AuthSession, type AuthUser, credentialsOf } from '../wiring/authjs/config.ts';
import { AuthSessions } from '../wiring/authjs/sessions.ts';
import { findUser, grantIdOf, usersIn } from '../wiring/authjs/users.ts';

export interface AuthJsOptions<Session = AuthSession> {
  /** Who may grant access. It gets the session as your own pages do, and the request's tenant. */
  canGrant(session: Session, tenant?: Tenant | null): Awaitable<boolean>;
  /** More fields for the support user, such as their role. Your adapter and your `jwt` callback get them. */
  userFields?(grant: GrantInfo): object;
  /** For a site with tenants. `user` is the token's claims, or the adapter's user. */
  tenantOf?(request: {
    url: string;
    headers: Headers;
    user: (AuthUser & Record<string, unknown>) | null;
  }): Awaitable<Tenant | null | undefined>;
  /** With an adapter: runs before the support user is deleted. */
  reassignContent?: HostUsers['reassignContent'];
}

/** In support's token, it holds the grant's id. */
const CLAIM = 'trustedLoginGrant';

const cookieOf = (first: unknown) => headersOfAny(first).get('cookie') ?? '';

/**
 * Gives the hooks for any bridge, from the configuration that Auth.js has. Support gets a session of Auth.js's, and
 * with an adapter a user too. Mount the bridge before Auth.js's handler.
 */
export function hooksFor<Session = AuthSession>(
  agent: Agent,
  config: AuthConfig,
  options: AuthJsOptions<Session>,
): HostHooks<unknown[]> {
  if (!agent?.enabled) return { currentUser: () => null };
  if (!Array.isArray(config?.providers) || typeof options?.canGrant !== 'function') {
    agent.bridge.warnOnce(
      'authjs',
      "hooksFor takes the agent, Auth.js's configuration object and { canGrant }. Without them nobody can grant access.",
    );
    return { currentUser: () => null };
  }
  const { canGrant, userFields = () => ({}), tenantOf, reassignContent } = options;
  const { adapter } = config;
  const sessions = new AuthSessions(config, agent.siteUrl);

  async function tenantOfRequest(first: unknown) {
    const headers = headersOfAny(first);
    const user = await sessions.peek(headers);
    return tenantOf?.({ url: lineOfAny(first)[1], headers, user: user && { ...user } });
  }

  /** The host's callbacks may refuse a session or rotate a token, so they run only for the agent's own pages. */
  async function mayGrant(args: unknown[]): Promise<boolean> {
    if (!pathOf(lineOfAny(args[0])[1]).includes(agent.grantPath)) return false;
    const { session, cookies } = await sessions.read(cookieOf(args[0]));
    addCookiesToAny(args, cookies);
    return session !== null && canGrant(session as Session, tenantOf && (await tenantOfRequest(args[0])));
  }

  async function userFor(support: SupportUser) {
    const { grantId, userId, name, email } = support;
    if (!adapter) return { name, email, ...userFields(support), id: String(userId ?? grantId) };
    const user = await findUser(adapter, grantId);
    if (!user) throw new Error('The support user has been deleted. Revoke access and grant it again.');
    return user;
  }

  const hooks: HostHooks<unknown[]> = {
    async currentUser(...args) {
      const user = await sessions.peek(headersOfAny(args[0]));
      if (!user) return null;
      const id = user.id ?? user.sub ?? user.email ?? '';
      const grantId: string | undefined = Reflect.get(user, CLAIM) ?? grantIdOf(user);
      return {
        id,
        name: user.name ?? user.email ?? id,
        grantId,
        canGrant: !grantId && (await mayGrant(args)),
      };
    },
    async signIn(support, ...args) {
      const cookies = await sessions.start(await userFor(support), { [CLAIM]: support.grantId });
      // Auth.js would join the pieces of an earlier session's cookie to the new one.
      addCookiesToAny(args, [...(await sessions.end(cookieOf(args[0]))), ...cookies]);
    },
    signOut: async (...args) => addCookiesToAny(args, await sessions.end(cookieOf(args[0]))),
    tenantOf: tenantOf && tenantOfRequest,
    isRead: (first) =>
      isRequestTo(first, 'POST', `${config.basePath ?? '/auth'}/signout`, agent.siteUrl) || undefined,
  };
  const users = adapter && { ...usersIn(adapter, userFields), reassignContent };
  agent.bridge.attach(hooks, users, credentialsOf(config));
  return hooks;
}
