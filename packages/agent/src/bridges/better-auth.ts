/// <reference path="../peers.d.ts" />
import { APIError, createAuthMiddleware, type EndpointContext, getSessionFromCtx } from 'better-auth/api';
import type { Agent } from '../agent.ts';
import type { HostUsers } from '../config/config.ts';
import type { Awaitable, HostHooks, ResponseWatch, Tenant } from '../host.ts';
import { pathOf } from '../web/exchange.ts';
import { addCookiesToAny, headersOfAny, lineOfAny } from '../wiring/any-framework.ts';
import { endpoints } from '../wiring/better-auth/endpoints.ts';
import { basePathsOf, credentialsOf } from '../wiring/better-auth/options.ts';
import { applyWatch } from '../wiring/fetch/gate.ts';

interface AuthUser {
  id: string;
  name: string;
  role?: string | null;
  grantId?: string | null;
}

export interface BetterAuthOptions {
  /** Who may grant access. Default: anyone with the role `admin` or, with `organizations`, an owner or admin of one. */
  canGrant?(user: AuthUser, member?: { role: string }): boolean;
  /**
   * Makes each organization a tenant. With `true`, a request is that of the session's active organization. A function
   * says so by the request's path or host instead, and gives the organization's id as `id`.
   */
  organizations?:
    | boolean
    | ((request: { url: string; headers: Headers }) => Awaitable<Tenant | null | undefined>);
  /** More of better-auth's paths that support may call, such as `/admin/ban-user`. */
  allow?: string[];
  /** Runs before the support user is deleted. */
  reassignContent?: HostUsers['reassignContent'];
}

type Call<Result> = (input: object) => Promise<Result>;

type Api = Record<'signOut' | 'trustedLoginSignIn', Call<{ headers: Headers }>> & {
  getSession: Call<{ user: AuthUser; session: { activeOrganizationId?: string | null } } | null>;
  trustedLoginOrganization: Call<Tenant | null>;
  trustedLoginMember: Call<{ role: string } | null>;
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

/** better-auth keeps each of these to the organizations that the user is a member of. */
const ORGANIZATION_READS = [
  'list',
  'set-active',
  'get-full-organization',
  'get-active-member',
  'get-active-member-role',
  'list-members',
  'has-permission',
].map((name) => `/organization/${name}`);

const hasRole = (holder: { role?: string | null } | null | undefined, ...wanted: string[]) =>
  holder?.role?.split(',').some((role) => wanted.includes(role)) ?? false;

/**
 * A plugin that gives support a user and a session of better-auth's, and keeps them from making admins or
 * impersonating. Give any bridge `hooksFor(auth)` as its hooks.
 */
export function trustedLogin(
  agent: Agent,
  {
    organizations = false,
    canGrant = (user, member) => (organizations ? hasRole(member, 'owner', 'admin') : hasRole(user, 'admin')),
    allow = [],
    reassignContent,
  }: BetterAuthOptions = {},
) {
  const reads = organizations ? [...READS, ...ORGANIZATION_READS] : READS;
  let basePaths = ['/api/auth'];
  /** Only the exact path: any other may be one of the host's own routes. */
  const isRead = (method: string, url: string) =>
    (method === 'POST' && basePaths.some((base) => reads.some((path) => pathOf(url) === base + path))) ||
    undefined;
  let hooks: HostHooks<unknown[]> | undefined;
  const watching = new WeakMap<object, ResponseWatch[]>();

  /** Also for the host's own calls to `auth.api` with a support user's headers. */
  async function guard(ctx: EndpointContext<unknown>): Promise<void> {
    if (!ctx.headers || reads.includes(ctx.path) || ctx.path === SIGN_IN) return;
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
      const { currentUser, tenantOf } = hooks;
      const watches: ResponseWatch[] = [];
      const admission = await agent.bridge.admit(request, {
        currentUser: () => currentUser(request),
        tenantOf: tenantOf && (() => tenantOf(request)),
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
      basePaths = basePathsOf(agent.siteUrl, Object(auth.options));
      const passOn = async (args: unknown[], answer: Awaitable<{ headers: Headers }>) =>
        addCookiesToAny(args, (await answer).headers.getSetCookie());
      const sessionOf = (first: unknown) =>
        api.getSession({ headers: headersOfAny(first), query: { disableRefresh: true } });
      const named =
        typeof organizations === 'function' &&
        ((first: unknown) => organizations({ url: lineOfAny(first)[1], headers: headersOfAny(first) }));
      async function activeOf(first: unknown) {
        const id = (await sessionOf(first))?.session.activeOrganizationId;
        return id ? ((await api.trustedLoginOrganization({ body: { id } })) ?? { id, name: id }) : undefined;
      }
      hooks = {
        async currentUser(first) {
          const { user, session } = (await sessionOf(first)) ?? {};
          if (!user) return null;
          const organizationId = named
            ? (await named(first))?.id
            : organizations && session?.activeOrganizationId;
          const member = organizationId
            ? await api.trustedLoginMember({ body: { organizationId, userId: user.id } })
            : null;
          const may = organizations && !member ? false : canGrant(user, member ?? undefined);
          return { id: user.id, name: user.name, canGrant: may, grantId: user.grantId };
        },
        tenantOf: organizations ? named || activeOf : undefined,
        signIn: ({ grantId, tenant }, ...args) =>
          passOn(args, api.trustedLoginSignIn({ body: { grantId, tenant }, returnHeaders: true })),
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
