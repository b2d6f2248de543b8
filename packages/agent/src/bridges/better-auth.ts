/// <reference path="../peers.d.ts" />
import {
  APIError,
  createAuthEndpoint,
  createAuthMiddleware,
  type EndpointContext,
  getSessionFromCtx,
} from 'better-auth/api';
import { getCookies, setSessionCookie } from 'better-auth/cookies';
import type { Agent } from '../agent.ts';
import type { HostUsers } from '../config/config.ts';
import type { Awaitable, GrantInfo, HostHooks, ResponseWatch } from '../host.ts';
import { pathOf } from '../web/exchange.ts';
import { addCookiesToAny, headersOfAny, lineOfAny } from '../wiring/any-framework.ts';
import { applyWatch } from '../wiring/fetch/gate.ts';

interface AuthUser {
  id: string;
  name: string;
  role?: string | null;
  grantId?: string | null;
}

export interface BetterAuthOptions {
  /** Who may grant access. Default: anyone with the role `admin`. */
  canGrant?(user: AuthUser): boolean;
  /** More of better-auth's paths that support may call, such as `/admin/ban-user`. */
  allow?: string[];
  /** Runs before the support user is deleted. */
  reassignContent?: HostUsers['reassignContent'];
}

type Call<Result> = (input: object) => Promise<Result>;

type Api = Record<'signOut' | 'trustedLoginSignIn', Call<{ headers: Headers }>> & {
  getSession: Call<{ user: AuthUser } | null>;
  trustedLoginCreateUser: Call<string>;
  trustedLoginDeleteUser: Call<void>;
};

/** All that support may call unless the host allows more: any plugin may add a way to make a key, an account or a session. */
const READS = [
  '/get-session',
  '/sign-out',
  '/ok',
  '/error',
  '/admin/list-users',
  '/admin/get-user',
  '/admin/has-permission',
];
const SIGN_IN = '/sign-in/email';

const isAdmin = ({ role }: AuthUser) => role?.split(',').includes('admin') ?? false;

/** With and without the site's own base path, which a proxy may have taken off. */
function basePathsOf(
  { siteUrl }: Agent,
  { baseURL, basePath = '/api/auth' }: { baseURL?: unknown; basePath?: string },
) {
  const trimmed = (url: string) => pathOf(url).replace(/\/$/, '');
  const base = (typeof baseURL === 'string' && trimmed(baseURL)) || trimmed(basePath);
  return [base, trimmed(siteUrl) + base];
}

/** Whether a cookie has the `__Secure-` prefix may depend on the request. The headers are the bearer plugin's. */
function credentialsOf(options: object) {
  const { sessionToken, sessionData } = getCookies(options);
  const names = [sessionToken, sessionData].map(({ name }) => name.replace(/^__Secure-/, ''));
  return {
    cookies: names.flatMap((name) => [name, `__Secure-${name}`]),
    headers: ['authorization', 'set-auth-token'],
  };
}

const userOfGrant = ({ context }: EndpointContext<unknown>, grantId: string) =>
  context.adapter.findOne({ model: 'user', where: [{ field: 'grantId', value: grantId }] });

const serverOnly = <Body>(handler: (ctx: EndpointContext<Body>) => Promise<unknown>) =>
  createAuthEndpoint.serverOnly({ method: 'POST' }, handler);

const endpoints = () => ({
  trustedLoginCreateUser: serverOnly<GrantInfo & { name: string }>(async ({ body, context }) => {
    // better-auth knows only its own roles. What the copy lacks is what `guard` refuses.
    const user = { name: body.name, email: body.email, role: body.baseRole, grantId: body.grantId };
    return (await context.internalAdapter.createUser(user, { method: 'trustedlogin' })).id;
  }),
  trustedLoginDeleteUser: serverOnly<GrantInfo>(async (ctx) => {
    const user = await userOfGrant(ctx, ctx.body.grantId);
    if (user) await ctx.context.internalAdapter.deleteUser(user.id);
  }),
  trustedLoginSignIn: serverOnly<GrantInfo>(async (ctx) => {
    const user = await userOfGrant(ctx, ctx.body.grantId);
    if (!user) throw new Error('The support user has been deleted. Revoke access and grant it again.');
    await setSessionCookie(
      ctx,
      { user, session: await ctx.context.internalAdapter.createSession(user.id, false) },
      false,
    );
  }),
});

/**
 * A plugin that gives support a user and a session of better-auth's, and keeps them from making admins or
 * impersonating. Give any bridge `hooksFor(auth)` as its hooks.
 */
export function trustedLogin(
  agent: Agent,
  { canGrant = isAdmin, allow = [], reassignContent }: BetterAuthOptions = {},
) {
  let basePaths = ['/api/auth'];
  /** Only the very path: any other may be one of the host's own routes. */
  const isRead = (method: string, url: string) =>
    (method === 'POST' && basePaths.some((base) => READS.some((path) => pathOf(url) === base + path))) ||
    undefined;
  let hooks: HostHooks<unknown[]> | undefined;
  const watching = new WeakMap<object, ResponseWatch[]>();

  /** Also for the host's own calls to `auth.api` with a support user's headers. */
  async function guard(ctx: EndpointContext<unknown>): Promise<void> {
    if (!ctx.headers || READS.includes(ctx.path) || ctx.path === SIGN_IN) return;
    const supportUser = await agent.supportUserOf(ctx.headers);
    if (!supportUser && !(await getSessionFromCtx(ctx))?.user.grantId) return;
    const refuse = (code: string, message: string) => new APIError('FORBIDDEN', { code, message });
    if (!supportUser || !allow.includes(ctx.path))
      throw refuse('support_forbidden', 'A support user may not do this.');
    if (supportUser.readOnly && ctx.request?.method !== 'GET')
      throw refuse('read_only', 'This access is read-only.');
  }

  return {
    id: 'trustedlogin',
    schema: { user: { fields: { grantId: { type: 'string', required: false, input: false } } } } as const,
    endpoints: endpoints(),
    hooks: { before: [{ matcher: () => true, handler: createAuthMiddleware(guard) }] },

    /** better-auth's handler may be mounted before the bridge, or have none in front of it. */
    async onRequest(request: Request, context: object): Promise<{ response: Response } | undefined> {
      if (!hooks || agent.bridge.hasAdmitted(request)) return undefined;
      const { currentUser } = hooks;
      const watches: ResponseWatch[] = [];
      const admission = await agent.bridge.admit(request, {
        currentUser: () => currentUser(request),
        isRead: () => isRead(request.method, request.url),
        watch: (watch) => watches.push(watch),
      });
      // better-auth makes a context for each request, and shows onResponse nothing else of it.
      watching.set(context, watches);
      admission.close?.();
      return admission.response && { response: admission.response };
    },

    async onResponse(response: Response, context: object): Promise<undefined> {
      for (const watch of watching.get(context) ?? []) await applyWatch(response, watch);
    },

    hooksFor(auth: { api: object; options?: object }): HostHooks<unknown[]> {
      const api = auth.api as Api;
      basePaths = basePathsOf(agent, Object(auth.options));
      const passOn = async (args: unknown[], answer: Awaitable<{ headers: Headers }>) =>
        addCookiesToAny(args, (await answer).headers.getSetCookie());
      hooks = {
        async currentUser(first) {
          const headers = headersOfAny(first);
          const user = (await api.getSession({ headers, query: { disableRefresh: true } }))?.user;
          return user && { id: user.id, name: user.name, canGrant: canGrant(user), grantId: user.grantId };
        },
        signIn: ({ grantId }, ...args) =>
          passOn(args, api.trustedLoginSignIn({ body: { grantId }, returnHeaders: true })),
        signOut: (...args) =>
          passOn(args, api.signOut({ headers: headersOfAny(args[0]), returnHeaders: true })),
        isRead: (first) => isRead(...lineOfAny(first)),
      };
      const users: HostUsers = {
        create: (body) => api.trustedLoginCreateUser({ body }),
        reassignContent,
        delete: (body) => api.trustedLoginDeleteUser({ body }),
      };
      agent.bridge.attach(hooks, users, credentialsOf(Object(auth.options)));
      return hooks;
    },
  };
}
