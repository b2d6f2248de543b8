import type { Agent } from '../agent.ts';
import type { Admission, Awaitable, HostHooks, ResponseWatch, SupportUser } from '../host.ts';
import { isSharedCacheHeader, privateCacheControl } from './cache.ts';
import { endAnswerWithAccess, endUploadWithAccess, replaceOn } from './fetch-bodies.ts';
import { cookiesToAdd, visitOf } from './visit.ts';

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

/** The headers of a redirect, and of a fetched response, cannot be changed. */
function changeableHeaders(response: Response): Headers {
  try {
    response.headers.delete('surrogate-control');
  } catch {
    replaceOn(response, 'headers', new Headers(response.headers));
  }
  return response.headers;
}

/** Does for a finished `Response` what the agent asked for. Rejects if it must not be sent. */
async function applyWatch(response: Response, watch: ResponseWatch): Promise<void> {
  const cookies = cookiesToAdd(watch, response.headers.getSetCookie());
  for (const cookie of cookies) changeableHeaders(response).append('set-cookie', cookie);
  if (watch.private) {
    const headers = changeableHeaders(response);
    for (const name of [...headers.keys()].filter(isSharedCacheHeader)) headers.delete(name);
    headers.set('cache-control', privateCacheControl(headers.get('cache-control')));
  }
  await watch.onHead?.(response);
}

/** Runs the host's handler for a support user. Gives nothing if access ends before it has answered. */
async function runForSupport(
  request: Request,
  next: Next,
  { supportUser, onEnd = () => () => {}, record }: Admission,
) {
  admitted.add(request);
  endUploadWithAccess(request, onEnd);
  let release = () => {};
  const ended = new Promise<undefined>((resolve) => {
    release = onEnd(() => resolve(undefined));
  });
  try {
    const answer = await Promise.race([ended, next(supportUser ?? null)]);
    if (answer instanceof Object) endAnswerWithAccess(answer, onEnd);
    return answer;
  } catch (error) {
    record?.(500);
    throw error;
  } finally {
    release();
  }
}

/**
 * For hosts built on `Request` and `Response`. `next` runs the host's own handler. Hooks set cookies by
 * appending to `responseHeaders`.
 */
export function trustedLogin(
  agent: Agent,
  hooks: FetchHooks,
): (request: Request, next: Next) => Promise<Response> {
  agent.attach(hooks);
  return async (request, next) => {
    if (!agent.concerns(request.url, request.headers.get('cookie'))) return next(null);
    const responseHeaders = new Headers();
    const watches: ResponseWatch[] = [];
    const visit = visitOf(hooks, [request, responseHeaders], {
      address: addressOf(hooks, request),
      isSupportUser: admitted.has(request),
      watch: (watch) => watches.push(watch),
    });
    const own = await agent.handle(request, visit);
    const admission = own ? { response: own } : await agent.admit(request, visit);
    let { response } = admission;
    if (response) for (const [name, value] of responseHeaders) response.headers.append(name, value);
    else response = await (admission.supportUser ? runForSupport(request, next, admission) : next(null));

    if (!response && admission.supportUser?.signal.aborted) {
      admission.record?.(403);
      return agent.refusal(request, 'access_ended');
    }
    try {
      if (response) for (const watch of watches) await applyWatch(response, watch);
    } catch {
      // Its cookies could not be remembered, and a framework may send this very object.
      if (response) changeableHeaders(response).delete('set-cookie');
      return agent.refusal(request, 'unavailable');
    }
    return response as Response;
  };
}
