// Bun and Deno upgrade from within a route, and only that route ever holds the socket.
import type { Context } from 'hono';
import type { WSEvents } from 'hono/ws';
import type { Agent } from '../agent.ts';
import { noteOn } from './notes.ts';
import { gatesOf } from './socket-guards.ts';

const POLICY_VIOLATION = 1008;

const noteOf = (c: Context) => noteOn(c, 'socket', () => ({ guarded: false }));

function endingWithAccess(c: Context, events: WSEvents): WSEvents {
  const signal: AbortSignal | undefined = c.get('supportUser')?.signal;
  if (!signal) return events;
  noteOf(c).guarded = true;
  let close = () => {};
  return {
    onError: events.onError?.bind(events),
    onOpen(event, socket) {
      close = () => socket.close(POLICY_VIOLATION, 'Support access has ended.');
      if (signal.aborted) return close();
      signal.addEventListener('abort', close, { once: true });
      return events.onOpen?.(event, socket);
    },
    // A client may ignore the closing handshake and go on sending.
    onMessage: (event, socket) => (signal.aborted ? undefined : events.onMessage?.(event, socket)),
    onClose(event, socket) {
      signal.removeEventListener('abort', close);
      return events.onClose?.(event, socket);
    },
  };
}

/**
 * Takes the `upgradeWebSocket` of any of Hono's adapters, and gives one whose sockets close when support's access
 * ends. The bridge must come before their routes.
 */
export function guardSockets<Upgrade extends (...args: never[]) => unknown>(
  agent: Agent,
  upgradeWebSocket: Upgrade,
): Upgrade {
  if (!agent?.enabled) return upgradeWebSocket;
  gatesOf(agent).add('byRoute');
  const upgrade = upgradeWebSocket as unknown as (...args: unknown[]) => unknown;
  const guarded = (first: Context | ((c: Context) => WSEvents), ...rest: unknown[]) =>
    typeof first === 'function'
      ? upgrade(async (c: Context) => endingWithAccess(c, await first(c)), ...rest)
      : upgrade(first, endingWithAccess(first, rest[0] as WSEvents), ...rest.slice(1));
  return guarded as unknown as Upgrade;
}

/** For Bun's and Node's upgrades, Hono's own answer is an empty 200. */
export const hasUpgraded = ({ req, res }: Context): boolean =>
  req.method === 'GET' &&
  req.header('upgrade')?.toLowerCase() === 'websocket' &&
  (res.status === 101 || (res.status === 200 && !res.body));

/** For an upgrade of support's that no server's guard has seen. */
export function warnIfUnguarded(agent: Agent, c: Context): void {
  if (noteOf(c).guarded || gatesOf(agent).has('gated')) return;
  gatesOf(agent).add('unguarded');
  agent.bridge.warnOnce(
    'sockets',
    'Support opened a WebSocket that the agent cannot close when access ends. Make its route with guardSockets(agent, upgradeWebSocket).',
  );
}
