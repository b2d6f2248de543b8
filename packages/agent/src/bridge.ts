import type { HostCredentials, HostUsers } from './config/config.ts';
import type { Context } from './context.ts';
import type { Admission, HostHooks, RequestHead, Visit } from './host.ts';
import { speakingNow } from './languages/speak.ts';
import { handle, routeOf } from './router.ts';
import { admit } from './sessions/admit.ts';
import { admittedWith, requestLineOf } from './sessions/identify.ts';
import { type RefusalCode, refusal } from './web/refusals.ts';

type AttachedHooks = Partial<Record<keyof HostHooks<[]>, unknown>>;

/** What a bridge to a framework works with. A host needs none of it. */
export interface AgentBridge {
  /** Call it before any request. `users` and `credentials` are for a plugin of the host's sign-in library. */
  attach(hooks: AttachedHooks, users?: HostUsers, credentials?: Required<HostCredentials>): void;
  /** Whether another bridge has admitted this same request as support's. */
  hasAdmitted(request: RequestHead): boolean;
  /** The hooks that were attached last. */
  readonly hooks: AttachedHooks;
  /** Logs a mistake of this kind the first time. */
  warnOnce(kind: string, message: string): void;
  /** The agent's page or JSON for a refusal. */
  refusal(request: RequestHead, code: RefusalCode): Response;
  /** A quick test, with no I/O. If it is false, the request is the host's alone. */
  concerns(url: string, cookieHeader: string | null | undefined): boolean;
  /** Whether `handle` may answer this request. */
  owns(method: string, url: string): boolean;
  /** Answers the agent's own routes. With no response, the request is the host's. */
  handle(request: Request, visit: Visit): Promise<Response | undefined>;
  /** Judges a request that is the host's. */
  admit(request: RequestHead, visit: Visit): Promise<Admission>;
  /** The same, but it gives nothing where the request is plainly a visitor's, so that the host need not wait. */
  admitOrPass(request: RequestHead, visit: Visit): Promise<Admission> | undefined;
}

export const INERT_BRIDGE: AgentBridge = {
  attach: () => {},
  hasAdmitted: () => false,
  hooks: {},
  warnOnce: () => {},
  refusal: () => new Response(null, { status: 403 }),
  concerns: () => false,
  owns: () => false,
  handle: async () => undefined,
  admit: async () => ({}),
  admitOrPass: () => undefined,
};

export function bridgeOf(context: Context): AgentBridge {
  const { settings, credentials, watch, ready } = context;
  let hooks: AttachedHooks = {};
  return {
    attach(given, users, declared) {
      hooks = given ?? {};
      settings.users = users ?? settings.users;
      credentials.hostSignsIn ||= hooks.signIn !== undefined || users !== undefined;
      context.host.hasTenants ||= hooks.tenantOf !== undefined;
      if (declared) credentials.declare(declared);
    },
    hasAdmitted: (request) => admittedWith(context, request)?.line === requestLineOf(request),
    get hooks() {
      return hooks;
    },
    warnOnce: context.warnOnce,
    refusal: (request, code) => refusal(speakingNow(context, { request }).settings, request, code),
    concerns: (url, cookie) =>
      credentials.hostSignsIn ||
      url.includes(settings.path) ||
      (cookie?.includes(settings.cookieName) ?? false) ||
      !credentials.marks.isEmpty ||
      !watch.hasLooked,
    owns: (method, url) => routeOf(context, method, url) !== undefined,
    handle: (request, visit) => ready().then(() => handle(context, request, visit)),
    admit: async (request, visit) => admit(context, request, visit) ?? {},
    admitOrPass: (request, visit) => admit(context, request, visit),
  };
}

/** Releases 1.0.0 and 1.1.0 had these on the agent itself. */
export interface FormerMembers {
  /** @deprecated Use `bridge.attach`. */
  attach: AgentBridge['attach'];
  /** @deprecated Use `bridge.hasAdmitted`. */
  hasAdmitted: AgentBridge['hasAdmitted'];
  /** @deprecated Use `bridge.hooks`. */
  readonly hooks: AgentBridge['hooks'];
  /** @deprecated Use `bridge.warnOnce`. */
  warnOnce: AgentBridge['warnOnce'];
  /** @deprecated Use `bridge.refusal`. */
  refusal: AgentBridge['refusal'];
  /** @deprecated Use `bridge.concerns`. */
  concerns: AgentBridge['concerns'];
  /** @deprecated Use `bridge.owns`. */
  owns: AgentBridge['owns'];
  /** @deprecated Use `bridge.handle`. */
  handle: AgentBridge['handle'];
  /** @deprecated Use `bridge.admit`. */
  admit: AgentBridge['admit'];
}

export function withFormerMembers<Host extends { bridge: AgentBridge }>(agent: Host): Host & FormerMembers {
  const { admitOrPass: _, ...former } = Object.getOwnPropertyDescriptors(agent.bridge);
  return Object.defineProperties(agent, former) as Host & FormerMembers;
}
