// What is known about how support's sockets end on this host.
import type { IncomingMessage, Server } from 'node:http';
import type { Agent } from '../agent.ts';
import type { SocketGuard } from '../host.ts';
import { noteOn } from './notes.ts';

export type AnyServer = Pick<Server, 'emit' | 'listenerCount'>;

export const guardsOf = (server: object) => noteOn(server, 'guards', () => new Set<Agent>());

/** The guards that work without the server. */
export const gatesOf = (agent: Agent) => noteOn(agent, 'gates', () => new Set<'byRoute' | 'gated'>());

export const serverOf = (req: IncomingMessage | undefined) =>
  (req?.socket as { server?: AnyServer } | undefined)?.server;

export function socketGuardOf(agent: Agent, server: AnyServer | undefined): SocketGuard {
  if (server?.listenerCount?.('upgrade') === 0) return 'none';
  if (server && guardsOf(server).has(agent)) return 'guarded';
  if (gatesOf(agent).has('gated')) return 'gated';
  if (gatesOf(agent).has('byRoute')) return 'byRoute';
  return server?.listenerCount ? 'unguarded' : 'unknown';
}
