import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { nodeHttp } from '@trustedlogin-node/protocol';
import { CLOSED_EARLY } from '../activity/log.ts';
import type { Agent } from '../agent.ts';
import type { HostHooks } from '../host.ts';
import { headOf, memoOf } from './node/request.ts';
import { noteOn } from './notes.ts';
import { visitOf } from './visit.ts';

/** No middleware has run for an upgrade, so these get Node's plain request. */
export type UpgradeHooks = Partial<Pick<HostHooks<[req: IncomingMessage]>, 'currentUser' | 'isRead'>>;

type AnyServer = Pick<Server, 'emit' | 'listenerCount'>;

const guardsOf = (server: object) => noteOn(server, 'guards', () => new Set<Agent>());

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

/** Whether the upgrade may go on. If not, it has been answered. It never rejects. */
export async function admitUpgrade(
  agent: Agent,
  req: IncomingMessage,
  own: UpgradeHooks = {},
): Promise<boolean> {
  const { socket } = req;
  const ignore = () => {};
  try {
    if (memoOf(req).has(agent)) return true;
    // Node has taken its own listener off, and without one a reset would end the process.
    socket.on('error', ignore);
    const bridge = agent.hooks as Partial<HostHooks<[IncomingMessage, ServerResponse]>>;
    const currentUser = own.currentUser ?? bridge.currentUser;
    const hooks: HostHooks<[IncomingMessage, ServerResponse]> = {
      // The bridge's hook finds no session here, so its naming nobody says nothing.
      currentUser: async (...args) =>
        (await currentUser?.(...args)) ?? (own.currentUser ? null : Promise.reject()),
      isRead: own.isRead ?? bridge.isRead,
    };
    const visit = visitOf(hooks, [req, new (nodeHttp().ServerResponse)(req)], {
      address: socket.remoteAddress,
      isSupportUser: false,
    });
    const {
      response,
      supportUser,
      record = ignore,
      onEnd,
    } = await agent.admit(headOf(req, req.url ?? '/'), visit);
    if (response) await refuse(socket, response);
    if (!supportUser) return !response;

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
    return !socket.destroyed;
  } catch {
    req.socket?.destroy?.();
    return false;
  }
}

/**
 * Puts WebSockets and other upgrades under the agent, whenever their listeners are added: they are judged and
 * recorded like requests, carry `req.supportUser`, and are closed when access ends. The bridge's `isRead` and
 * `currentUser` apply unless `hooks` has its own.
 */
export function guardUpgrades(agent: Agent, server: AnyServer, hooks?: UpgradeHooks): void {
  if (!agent?.enabled) return;
  if (typeof server?.emit !== 'function') {
    agent.warnOnce(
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
    if (!agent.concerns(req.url ?? '/', req.headers?.cookie)) return emit(event, ...args);
    // Outside the promise, so that an error of the host's stays the host's own.
    admitUpgrade(agent, req, hooks).then((admitted) => admitted && process.nextTick(emit, event, ...args));
    return true;
  };
}

export function warnOfUnguardedUpgrades(agent: Agent, req: IncomingMessage | undefined): void {
  const server = (req?.socket as { server?: AnyServer } | undefined)?.server;
  if (!agent?.enabled || !server?.listenerCount?.('upgrade') || guardsOf(server).has(agent)) return;
  agent.warnOnce(
    'upgrades',
    "This server takes WebSockets or other upgrades, and support's are neither recorded nor ended. Call guardUpgrades(agent, server).",
  );
}
