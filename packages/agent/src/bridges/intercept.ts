import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Agent } from '../agent.ts';
import type { Admission, HostHooks, RequestHead, SupportUser } from '../host.ts';
import { peekForm } from './peek-body.ts';
import { visitOf } from './visit.ts';

/** As much as the agent needs of a framework's request. */
interface HostRequest {
  /** Frameworks work this out by the host's own proxy settings. */
  ip?: string;
  supportUser?: SupportUser | null;
}

/** For the status in the trail when the browser left before the host had answered. */
const CLIENT_CLOSED = 499;

function headOf(req: IncomingMessage, url: string): RequestHead {
  const get = (name: string) => req.headers[name]?.toString() ?? null;
  return { method: req.method ?? 'GET', url, headers: { get } };
}

async function requestOf(req: IncomingMessage, url: string): Promise<Request> {
  const headers = Object.entries(req.headers).flatMap(([name, value]): [string, string][] =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  );
  const body = req.method === 'POST' ? await peekForm(req) : undefined;
  // The agent takes its origin from the configuration, never from a request.
  return new Request(new URL(url, 'http://host.invalid'), { method: req.method, headers, body });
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
  const visit = visitOf(hooks, args, request.ip ?? req.socket.remoteAddress, Boolean(request.supportUser));
  if (agent.owns(req.method ?? '', url)) {
    // Node drains an unread body by itself, but not one that has been peeked at.
    res.once('finish', () => req.resume());
    const response = await requestOf(req, url).then(
      (own) => agent.handle(own, visit),
      () => undefined,
    );
    if (response) return response;
  }

  const { response, supportUser, record }: Admission = await agent.admit(headOf(req, url), visit);
  if (supportUser) {
    request.supportUser = supportUser;
    const note = () => record?.(res.headersSent ? res.statusCode : CLIENT_CLOSED);
    if (res.closed) note();
    else res.once('close', note);
  }
  return response;
}
