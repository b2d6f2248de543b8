import type { Agent } from '../agent.ts';
import type { Awaitable, HostHooks, SupportUser } from '../host.ts';
import { visitOf } from './visit.ts';

export interface FetchHooks extends HostHooks<[request: Request, responseHeaders: Headers]> {
  /** The visitor's address, which a `Request` does not carry. Without it, lockdown counts everyone as one. */
  address?(request: Request): string | null | undefined;
}

export type Next = (supportUser: SupportUser | null) => Awaitable<Response>;

const admitted = new WeakSet<Request>();

function addressOf(hooks: FetchHooks, request: Request): string | undefined {
  try {
    return hooks.address?.(request) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * For hosts built on `Request` and `Response`, such as Hono and Next.js. `next` runs the host's own
 * handler. Hooks set cookies by appending to `responseHeaders`.
 */
export function trustedLogin(
  agent: Agent,
  hooks: FetchHooks,
): (request: Request, next: Next) => Promise<Response> {
  return async (request, next) => {
    if (!agent.concerns(request.url, request.headers.get('cookie'))) return next(null);
    const responseHeaders = new Headers();
    const visit = visitOf(
      hooks,
      [request, responseHeaders],
      addressOf(hooks, request),
      admitted.has(request),
    );
    const own = await agent.handle(request, visit);
    const { response = own, supportUser = null, record } = own ? {} : await agent.admit(request, visit);
    if (response) {
      for (const [name, value] of responseHeaders) response.headers.append(name, value);
      return response;
    }

    if (supportUser) admitted.add(request);
    let status = 500;
    try {
      const answer = await next(supportUser);
      status = answer.status;
      return answer;
    } finally {
      record?.(status);
    }
  };
}
