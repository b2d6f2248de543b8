import type { IncomingMessage } from 'node:http';
import type { Agent } from '../agent.ts';
import type { RequestHead, SupportUser } from '../host.ts';

export function headOf(req: IncomingMessage, url: string): RequestHead {
  const get = (name: string) => req.headers[name]?.toString() ?? null;
  return { method: req.method ?? 'GET', url, headers: { get } };
}

/** A value kept on one of the host's objects. Each entry point is a bundle of its own, so a `WeakMap` would not be shared. */
export function noteOn<Value>(target: object, name: string, make: () => Value): Value {
  const key = Symbol.for(`trustedlogin.${name}`);
  if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, { value: make() });
  return Reflect.get(target, key);
}

/** The agents that have admitted this request as support's. */
export const memoOf = (req: IncomingMessage) => noteOn(req, 'admitted', () => new Map<Agent, SupportUser>());
