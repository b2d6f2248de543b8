import type { IncomingMessage } from 'node:http';
import type { Agent } from '../../agent.ts';
import type { RequestHead, SupportUser } from '../../host.ts';
import { noteOn } from '../notes.ts';

export function headOf(req: IncomingMessage, url: string): RequestHead {
  const get = (name: string) => req.headers[name]?.toString() ?? null;
  return { method: req.method ?? 'GET', url, headers: { get } };
}

/** Without HTTP/2's own, which no `Headers` can hold. */
export const headersOf = ({ headers }: Pick<IncomingMessage, 'headers'>): [string, string][] =>
  Object.entries(headers).flatMap(([name, value]): [string, string][] =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  );

/** The agents that have admitted this request as support's. */
export const memoOf = (req: IncomingMessage) => noteOn(req, 'admitted', () => new Map<Agent, SupportUser>());
