import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Agent } from '../../agent.ts';
import { type Admission, CLOSED_EARLY, type HostHooks, type SupportUser, type Visit } from '../../host.ts';
import { BODY_WAS_READ } from '../../web/form.ts';
import { type AnyServer, serverOf, socketGuardOf } from '../socket-guards.ts';
import { staysInTenant, visitOf } from '../visit.ts';
import { peekForm } from './peek-body.ts';
import { headersOf, headOf, memoOf } from './request.ts';
import { watchResponse } from './response.ts';

export interface NodeExchange {
  req: IncomingMessage;
  res: ServerResponse;
  url: string;
  /** Frameworks work this out by the host's own proxy settings. */
  ip?: string;
  /** What one of the host's parsers made of the body. */
  body?: unknown;
  /** The server that takes upgrades, if it may be another than the request's own. */
  server?: AnyServer;
  /** Where the framework's users look for the support user. */
  holder: { supportUser?: SupportUser | null };
}

async function requestOf(agent: Agent, { req, url, body: parsed }: NodeExchange): Promise<Request> {
  const body = req.method === 'POST' ? await peekForm(req, parsed) : undefined;
  if (body === null) agent.bridge.warnOnce('body', BODY_WAS_READ);
  // The agent takes its origin from the configuration, never from a request.
  return new Request(new URL(url, 'http://host.invalid'), {
    method: req.method,
    headers: headersOf(req),
    body,
  });
}

/** Cuts the exchange when access ends, for as long as either its answer or its upload lasts. */
function follow({ req, res }: NodeExchange, { record, onEnd, close }: Admission): void {
  const release = onEnd?.(() => {
    // A finished answer's socket may be in use for others by now.
    if (!res.closed) res.destroy();
    if (!req.complete) req.destroy();
  });
  const closed = () => {
    record?.(res.headersSent ? res.statusCode : CLOSED_EARLY);
    close?.();
    if (req.complete || req.destroyed) release?.();
    else req.once('close', () => release?.());
  };
  // Node writes no head once the client has hung up, and a framework's stand-in for a response never does.
  const end = res.end as (...args: unknown[]) => ServerResponse;
  res.end = (...args: unknown[]) => {
    const ended = end.apply(res, args);
    record?.(res.statusCode);
    return ended;
  };
  if (res.closed) closed();
  else res.once('close', closed);
}

/** The agent's cookies are added as the headers leave, where nothing that the host sets can replace them. */
function withCookiesLast(res: ServerResponse, response: Response | undefined): Response | undefined {
  const cookies = response?.headers.getSetCookie() ?? [];
  response?.headers.delete('set-cookie');
  if (cookies.length > 0) watchResponse(res, { cookies });
  return response;
}

type Answer = Promise<Response | undefined>;

/** An upgrade that a framework routes as a request, or a bridge that is mounted twice, makes one entry in the trail. */
async function admitAgain(agent: Agent, { tenantOf }: Visit, { req, url, holder }: NodeExchange): Answer {
  const supportUser = memoOf(req).get(agent);
  if (!(await staysInTenant(supportUser, tenantOf)))
    return agent.bridge.refusal(headOf(req, url), 'wrong_tenant');
  holder.supportUser = supportUser;
  return undefined;
}

function admit(agent: Agent, visit: Visit, exchange: NodeExchange): Answer | undefined {
  const { req, url, holder } = exchange;
  return agent.bridge.admitOrPass(headOf(req, url), visit)?.then((admission) => {
    const { supportUser, tag } = admission;
    if (supportUser) {
      holder.supportUser = supportUser;
      req.supportUser = supportUser;
      if (tag) req.headers[tag[0]] = tag[1];
      memoOf(req).set(agent, supportUser);
      follow(exchange, admission);
    }
    return admission.response;
  });
}

async function answerOwn(agent: Agent, visit: Visit, exchange: NodeExchange): Answer {
  // Node drains an unread body by itself, but not one that has been peeked at.
  exchange.res.once('finish', () => exchange.req.resume());
  const response = await requestOf(agent, exchange).then(
    (own) => agent.bridge.handle(own, visit),
    () => undefined,
  );
  return response ?? admit(agent, visit, exchange);
}

function judge<Args extends unknown[]>(
  agent: Agent,
  hooks: HostHooks<Args>,
  args: Args,
  exchange: NodeExchange,
) {
  const { req, res, url, holder } = exchange;
  const visit = visitOf(hooks, args, {
    address: exchange.ip ?? req.socket?.remoteAddress,
    isSupportUser: Boolean(holder.supportUser),
    watch: (watch) => watchResponse(res, watch),
    cuts: () => ({ sockets: socketGuardOf(agent, exchange.server ?? serverOf(req)) }),
  });
  if (req.supportUser && memoOf(req).has(agent)) return admitAgain(agent, visit, exchange);
  return (agent.bridge.owns(req.method ?? '', url) ? answerOwn : admit)(agent, visit, exchange);
}

async function refuseUnusable(agent: Agent): Answer {
  agent.bridge.warnOnce(
    'exchange',
    'A bridge was handed a request or a response that it cannot work with, and refused it.',
  );
  return new Response(null, { status: 503 });
}

/**
 * What every bridge on `node:http` does. Gives the response, without its cookies, if the agent answers; otherwise
 * puts the support user, if there is one, on the holder. It never fails, and gives no promise for a plain visitor.
 */
export function intercept<Args extends unknown[]>(
  agent: Agent,
  hooks: HostHooks<Args>,
  args: Args,
  exchange: NodeExchange,
): Answer | undefined {
  try {
    return judge(agent, hooks, args, exchange)
      ?.then((response) => withCookiesLast(exchange.res, response))
      .catch(() => refuseUnusable(agent));
  } catch {
    return refuseUnusable(agent);
  }
}

export async function send(res: ServerResponse, response: Response): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer());
  try {
    // A hook may have answered the request by itself.
    if (res.headersSent) return;
    res.statusCode = response.status;
    for (const [name, value] of response.headers) res.setHeader(name, value);
    res.end(body);
  } catch {
    res?.destroy?.();
  }
}
