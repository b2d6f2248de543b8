import type { Agent } from '../../agent.ts';
import type { Admission, Awaitable, HostHooks, ResponseWatch, SupportUser, Visit } from '../../host.ts';
import { type EditableHead, editHead, editsHead } from '../edit-head.ts';
import { noteOn } from '../notes.ts';
import { type AnyServer, socketGuardOf } from '../socket-guards.ts';
import { visitOf } from '../visit.ts';
import { endAnswerWithAccess, endUploadWithAccess, replaceOn } from './bodies.ts';

export type Next = (supportUser: SupportUser | null) => Awaitable<Response>;

export interface FetchExchange {
  request: Request;
  address?: string;
  next: Next;
  /** Gives one of the agent's own answers the headers that the host's hooks and middleware have set. */
  adopt(response: Response): Response;
  /** For the agent's own routes, if the host has read the body. */
  copy?(): Promise<Request>;
  /** Where the framework can show the very answer that leaves, after all its middleware. */
  watch?: Visit['watch'];
  server?: AnyServer;
  /** Whether the host's handler has taken support's request over as a WebSocket, whatever its answer says. */
  upgraded?(): boolean;
}

/** The headers of a redirect, and of a fetched response, cannot be changed. */
function changeableHeaders(message: Request | Response): Headers {
  try {
    message.headers.delete('x-trustedlogin');
  } catch {
    replaceOn(message, 'headers', new Headers(message.headers));
  }
  return message.headers;
}

/** Does for a finished `Response` what the agent asked for. Rejects if it must not be sent. */
export async function applyWatch(response: Response, watch: ResponseWatch): Promise<void> {
  const head: EditableHead = {
    status: response.status,
    get headers() {
      return response.headers;
    },
    names: () => [...response.headers.keys()],
    set(name, values) {
      changeableHeaders(response).delete(name);
      for (const value of values) response.headers.append(name, value);
    },
  };
  if (editsHead(watch)) editHead(head, watch);
  await watch.onHead?.(response);
}

const supportOn = (request: Request) => noteOn(request, 'support', () => ({ admitted: false }));

/** Runs the host's handler for a support user. Gives nothing if access ends before it has answered. */
async function runForSupport({ request, next }: FetchExchange, admission: Admission) {
  const { supportUser, onEnd = () => () => {}, record, tag, close } = admission;
  supportOn(request).admitted = true;
  if (tag) changeableHeaders(request).set(...tag);
  endUploadWithAccess(request, onEnd);
  let release = () => {};
  const ended = new Promise<undefined>((resolve) => {
    release = onEnd(() => resolve(undefined));
  });
  try {
    return await Promise.race([ended, next(supportUser ?? null)]);
  } catch (error) {
    // Frameworks redirect by throwing.
    record?.(Number(Object(error).status) || 500);
    throw error;
  } finally {
    release();
    close?.();
  }
}

/** What every bridge on `Request` and `Response` does. It rejects only with the host's own errors. */
export async function gateFetch<Args extends unknown[]>(
  agent: Agent,
  hooks: HostHooks<Args>,
  args: Args,
  exchange: FetchExchange,
): Promise<Response> {
  const { request, next, adopt } = exchange;
  const watches: ResponseWatch[] = [];
  const visit = visitOf(hooks, args, {
    address: exchange.address,
    isSupportUser: supportOn(request).admitted,
    watch: exchange.watch ?? ((watch) => watches.push(watch)),
    cuts: () => ({ sockets: socketGuardOf(agent, exchange.server) }),
  });
  const own =
    agent.bridge.owns(request.method, request.url) &&
    (await agent.bridge.handle((await exchange.copy?.().catch(() => {})) ?? request, visit));
  const admission: Admission = own ? { response: own } : await agent.bridge.admit(request, visit);
  const response = admission.response
    ? adopt(admission.response)
    : await (admission.supportUser ? runForSupport(exchange, admission) : next(null));

  if (!response && admission.supportUser?.signal.aborted) {
    admission.record?.(403);
    return agent.bridge.refusal(request, 'access_ended');
  }
  if (!response?.headers) return response as Response;
  if (admission.supportUser && exchange.upgraded?.()) admission.record?.(101);
  try {
    for (const watch of watches) await applyWatch(response, watch);
  } catch {
    // What it hands out could not be remembered, and a framework may send this very object.
    for (const name of [...response.headers.keys()]) changeableHeaders(response).delete(name);
    return agent.bridge.refusal(request, 'unavailable');
  }
  return admission.onEnd ? endAnswerWithAccess(response, admission.onEnd) : response;
}
