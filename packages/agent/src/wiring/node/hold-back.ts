import type { ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Keeps the calls of these methods. Gives the function that makes them after all. */
function defer(target: object, names: string[]): () => void {
  const methods = target as Methods;
  const originals = names.map((name) => [name, methods[name]]);
  const waiting: [name: string, args: unknown[]][] = [];
  for (const name of names) methods[name] = (...args) => waiting.push([name, args]) > 0;
  return () => {
    Object.assign(target, Object.fromEntries(originals));
    for (const [name, args] of waiting) methods[name]?.(...args);
  };
}

/** HTTP/2 sends its headers from within `writeHead`, so call this before. Other responses have no stream. */
export function deferStream(res: ServerResponse): (() => void) | undefined {
  const { stream } = res as { stream?: ServerHttp2Stream };
  return stream?.respond && defer(stream, ['respond', 'write', 'end']);
}

/** Keeps what is written from the network until `stored` resolves, and for good if it rejects. */
export function holdBack(res: ServerResponse, stored: Promise<unknown>, deferred?: () => void): void {
  let release = deferred;
  const deferSocket = (socket: object) => {
    release = defer(socket, ['write']);
  };
  // A pipelined answer has no socket until the one before it has ended.
  if (!release && res.socket) deferSocket(res.socket);
  else if (!release) res.once('socket', deferSocket);
  stored
    .then(() => {
      res.off('socket', deferSocket);
      release?.();
    })
    .catch(() => res.destroy());
}
