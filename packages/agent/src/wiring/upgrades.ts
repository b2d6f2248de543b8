import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { nodeHttp } from '@trustedlogin-node/protocol';
import type { Agent } from '../agent.ts';
import { CLOSED_EARLY, type HostHooks, type SupportUser, type Visit } from '../host.ts';
import { headOf, memoOf } from './node/request.ts';
import { type AnyServer, gatesOf, guardsOf, serverOf, socketGuardOf } from './socket-guards.ts';
import { visitOf } from './visit.ts';

/** No middleware has run for an upgrade, so these get the plain request. */
export type UpgradeHooks<Req = IncomingMessage> = Partial<
  Pick<HostHooks<[req: Req]>, 'currentUser' | 'isRead' | 'tenantOf'>
>;

export interface UpgradeVerdict {
  /** Send this instead of upgrading. */
  response?: Response;
  supportUser: SupportUser | null;
}

async function refuse(socket: Duplex, response: Response): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer());
  const lines = [
    `HTTP/1.1 ${response.status} ${nodeHttp().STATUS_CODES[response.status]}`,
    ...[...response.headers].map(([name, value]) => `${name}: ${value}`),
    `content-length: ${body.length}`,
    'connection: close',
  ];
  socket.end(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`), body]), () => socket.destroy());
}

/** The status of an upgrade is only in the first bytes that its listener writes. */
function onStatus(socket: Duplex, record: (status: number) => void): void {
  for (const method of ['write', 'end'] as const) {
    const original = socket[method] as (...args: unknown[]) => never;
    socket[method] = (...args: unknown[]) => {
      socket[method] = original;
      const status = /^HTTP\/1\.\d (\d{3})/.exec(String(args[0]))?.[1];
      if (status) record(Number(status));
      return original.apply(socket, args);
    };
  }
}

/** No middleware has run, so the bridge's `currentUser` may miss a session. If it names nobody, that counts as no answer. */
function visitFor(
  agent: Agent,
  own: UpgradeHooks<never>,
  args: unknown[],
  address: string | undefined,
): Visit {
  const bridge = agent.bridge.hooks as Partial<HostHooks<unknown[]>>;
  const {
    currentUser = bridge.currentUser,
    isRead = bridge.isRead,
    tenantOf = bridge.tenantOf,
  } = own as typeof bridge;
  const hooks: HostHooks<unknown[]> = {
    currentUser: async (...given) =>
      (await currentUser?.(...given)) ?? (own.currentUser ? null : Promise.reject()),
    isRead,
    tenantOf,
  };
  return visitOf(hooks, args, { address, isSupportUser: false });
}

/** Judges an upgrade. If it is support's, its status goes in the trail, and its socket is closed when access ends. */
async function judgeOnSocket(agent: Agent, req: IncomingMessage, own: UpgradeHooks): Promise<UpgradeVerdict> {
  const { socket } = req;
  const ignore = () => {};
  const judged = memoOf(req).get(agent);
  if (judged) return { supportUser: judged };
  // Node has removed its own error listener, and without one a reset would end the process.
  socket.on('error', ignore);
  const visit = visitFor(agent, own, [req, new (nodeHttp().ServerResponse)(req)], socket.remoteAddress);
  const {
    response,
    supportUser,
    record = ignore,
    onEnd,
  } = await agent.bridge.admit(headOf(req, req.url ?? '/'), visit);
  if (!supportUser) return { response, supportUser: null };

  req.supportUser = supportUser;
  memoOf(req).set(agent, supportUser);
  onStatus(socket, record);
  const release = onEnd?.(() => socket.destroy());
  const closed = () => {
    record(CLOSED_EARLY);
    release?.();
  };
  if (socket.destroyed) closed();
  else socket.once('close', closed);
  return { supportUser };
}

async function judgeRequest(
  agent: Agent,
  request: Request,
  own: UpgradeHooks<Request>,
): Promise<UpgradeVerdict> {
  // Some frameworks hand their hook only the address and a part of the headers.
  const get = (name: string) => request.headers.get(name) ?? (name === 'upgrade' ? 'websocket' : null);
  const visit = visitFor(agent, own, [request, new Headers()], undefined);
  const { response, supportUser = null } = await agent.bridge.admit(
    { method: 'GET', url: request.url, headers: { get } },
    visit,
  );
  return { response, supportUser };
}

/** Whether the upgrade may go on. If not, it has been answered. It never rejects. */
export async function admitUpgrade(
  agent: Agent,
  req: IncomingMessage,
  own: UpgradeHooks = {},
): Promise<boolean> {
  try {
    const { response } = await judgeOnSocket(agent, req, own);
    if (response) await refuse(req.socket, response);
    return !response && !req.socket.destroyed;
  } catch {
    req.socket?.destroy?.();
    return false;
  }
}

/**
 * For a framework's own upgrade hook, where the server is out of reach. It gives a function that judges and records
 * one upgrade, and never rejects. A `Request` has no socket, so close that yourself on `supportUser.signal`.
 */
export function upgradeGate<Req extends Request | IncomingMessage = Request>(
  agent: Agent,
  hooks: UpgradeHooks<Req> = {},
): (request: Req) => Promise<UpgradeVerdict> {
  if (!agent?.enabled) return async () => ({ supportUser: null });
  gatesOf(agent).add('gated');
  return async (request) => {
    try {
      return await (typeof request.headers.get === 'function'
        ? judgeRequest(agent, request as Request, hooks as UpgradeHooks<Request>)
        : judgeOnSocket(agent, request as IncomingMessage, hooks as UpgradeHooks));
    } catch {
      agent.bridge.warnOnce(
        'upgrade',
        'upgradeGate was handed something that is no request, and refused it.',
      );
      return { response: new Response(null, { status: 503 }), supportUser: null };
    }
  };
}

/**
 * Puts WebSockets and other upgrades under the agent, whenever their listeners are added: they are judged and
 * recorded like requests, carry `req.supportUser`, and are closed when access ends. The bridge's
 * hooks apply unless `hooks` has its own.
 */
export function guardUpgrades(agent: Agent, server: AnyServer, hooks?: UpgradeHooks): void {
  if (!agent?.enabled) return;
  if (typeof server?.emit !== 'function') {
    agent.bridge.warnOnce(
      'no server',
      'guardUpgrades needs the HTTP server, which app.listen() returns. Upgrades are not guarded.',
    );
    return;
  }
  if (guardsOf(server).has(agent)) return;
  guardsOf(server).add(agent);
  // Not a listener of our own: it could not hold the others back, and Node treats upgrades differently once there is one.
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  server.emit = (event: string, ...args: unknown[]) => {
    if (event !== 'upgrade' && event !== 'connect') return emit(event, ...args);
    const req = args[0] as IncomingMessage;
    if (!agent.bridge.concerns(req.url ?? '/', req.headers?.cookie)) return emit(event, ...args);
    // Outside the promise, so that an error of the host's stays the host's own.
    admitUpgrade(agent, req, hooks).then((admitted) => admitted && process.nextTick(emit, event, ...args));
    return true;
  };
}

export function warnOfUnguardedUpgrades(agent: Agent, req: IncomingMessage | undefined): void {
  if (!agent?.enabled || socketGuardOf(agent, serverOf(req)) !== 'unguarded') return;
  agent.bridge.warnOnce(
    'upgrades',
    "This server takes WebSockets or other upgrades, and support's are neither recorded nor ended. Call guardUpgrades(agent, server).",
  );
}
