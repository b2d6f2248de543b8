import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Agent } from '../agent.ts';
import type { Admission, HostHooks, SupportUser } from '../host.ts';
import { headOf, memoOf } from './node-request.ts';
import { watchResponse } from './node-response.ts';
import { peekForm } from './peek-body.ts';
import { visitOf } from './visit.ts';

/** As much as the agent needs of a framework's request. */
interface HostRequest {
  /** Frameworks work this out by the host's own proxy settings. */
  ip?: string;
  supportUser?: SupportUser | null;
}

/** For the status in the trail when the connection ended before the host had answered. */
export const CLOSED_EARLY = 499;

async function requestOf(req: IncomingMessage, url: string): Promise<Request> {
  const headers = Object.entries(req.headers).flatMap(([name, value]): [string, string][] =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  );
  const body = req.method === 'POST' ? await peekForm(req) : undefined;
  // The agent takes its origin from the configuration, never from a request.
  return new Request(new URL(url, 'http://host.invalid'), { method: req.method, headers, body });
}

/** Cuts the exchange when access ends, for as long as either its answer or its upload lasts. */
function follow(req: IncomingMessage, res: ServerResponse, { record, onEnd }: Admission): void {
  const release = onEnd?.(() => {
    // Not before the answer to a sign-out, which is then long gone, and its socket in use for others.
    if (!res.closed) res.destroy();
    if (!req.complete) req.destroy();
  });
  const closed = () => {
    record?.(res.headersSent ? res.statusCode : CLOSED_EARLY);
    if (req.complete || req.destroyed) release?.();
    else req.once('close', () => release?.());
  };
  if (res.closed) closed();
  else res.once('close', closed);
}

/**
 * What every bridge on `node:http` does. Gives the response if the agent answers; otherwise puts the
 * support user, if there is one, on the framework's request.
 */
export async function intercept<Args extends [HostRequest, unknown]>(
  agent: Agent,
  hooks: HostHooks<Args>,
  { req, res, url }: { req: IncomingMessage; res: ServerResponse; url: string },
  args: Args,
): Promise<Response | undefined> {
  const [request] = args;
  const judged = memoOf(req);
  // An upgrade that a framework routes as a request, or a bridge that is mounted twice, makes one entry in the trail.
  if (judged.has(agent)) {
    request.supportUser = judged.get(agent);
    return undefined;
  }
  const visit = visitOf(hooks, args, {
    address: request.ip ?? req.socket.remoteAddress,
    isSupportUser: Boolean(request.supportUser),
    watch: (watch) => watchResponse(res, watch),
  });
  if (agent.owns(req.method ?? '', url)) {
    // Node drains an unread body by itself, but not one that has been peeked at.
    res.once('finish', () => req.resume());
    const response = await requestOf(req, url).then(
      (own) => agent.handle(own, visit),
      () => undefined,
    );
    if (response) return response;
  }
  const admission = await agent.admit(headOf(req, url), visit);
  if (admission.supportUser) {
    request.supportUser = admission.supportUser;
    judged.set(agent, admission.supportUser);
    follow(req, res, admission);
  }
  return admission.response;
}
