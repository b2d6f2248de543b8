// What is known about how support's sockets end on this host.
import type { IncomingMessage, Server } from 'node:http';
import type { Agent } from '../agent.ts';
import type { SocketGuard } from '../host.ts';
import { noteOn } from './notes.ts';

export type AnyServer = Pick<Server, 'emit' | 'listenerCount'>;

export const guardsOf = (server: object) => noteOn(server, 'guards', () => new Set<Agent>());

/** The guards that work without the server, and `unguarded` once a socket has got past them. */
export const gatesOf = (agent: Agent) => noteOn(agent, 'gates', () => new Set<SocketGuard>());

export const serverOf = (req: IncomingMessage | undefined) =>
  (req?.socket as { server?: AnyServer } | undefined)?.server;

export function socketGuardOf(agent: Agent, server: AnyServer | undefined): SocketGuard {
  if (server?.listenerCount?.('upgrade') === 0) return 'none';
  if (server && guardsOf(server).has(agent)) return 'guarded';
  const weakest = (['unguarded', 'gated', 'byRoute'] as const).find((each) => gatesOf(agent).has(each));
  return weakest ?? (server?.listenerCount ? 'unguarded' : 'unknown');
}
