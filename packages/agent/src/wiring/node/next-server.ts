// A proxy sees neither the requests outside its matcher nor any answer. Where Next.js runs on a Node server of
// its own, the agent therefore stands in front of that server, which it finds by Node's diagnostics channel.
import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { noteOn } from '../notes.ts';

/** Gives whether the request may go on, at once if it can. It never rejects. */
export type Guard = (req: IncomingMessage, res: ServerResponse, server: Server) => true | Promise<boolean>;

/** Tells the proxy that a request has been judged. Only this process knows the value. */
const GUARDED_HEADER = 'x-trustedlogin-guarded';

function standBefore(server: Server, guards: Map<string, Guard>, proof: string): void {
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  server.emit = (event: string, ...args: unknown[]) => {
    if (event !== 'request') return emit(event, ...args);
    const [req, res] = args as [IncomingMessage, ServerResponse];
    const pass = ([guard, ...rest]: Guard[]): unknown => {
      if (!guard) return emit(event, ...args);
      const verdict = guard(req, res, server);
      if (verdict === true) return pass(rest);
      return verdict.then((admitted) => {
        req.headers[GUARDED_HEADER] = [...guards.keys()].map((name) => `${proof} ${name}`).join();
        // Outside the promise, so that an error of the host's stays the host's own.
        if (admitted) process.nextTick(pass, rest);
      });
    };
    pass([...guards.values()]);
    return true;
  };
}

/** One for the process, whichever bundle comes first. */
const front = () =>
  noteOn(globalThis, 'next', () => {
    const state = { guards: new Map<string, Guard>(), proof: randomUUID() };
    // Node publishes this just before it emits the request.
    subscribe('http.server.request.start', (message) => {
      const { server } = message as { server: Server };
      noteOn(server, 'next', () => standBefore(server, state.guards, state.proof));
    });
    return state;
  });

/** A later guard of one name replaces the earlier, as after a hot reload. */
export function guardServers(name: string, guard: Guard): void {
  front().guards.set(name, guard);
}

export const wasGuarded = (name: string, headers: Headers): boolean =>
  headers.get(GUARDED_HEADER)?.split(',').includes(`${front().proof} ${name}`) ?? false;
