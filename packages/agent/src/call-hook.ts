import { within } from '@trustedlogin-node/protocol';
import type { Awaitable } from './host.ts';

const HOOK_TIMEOUT_MS = 10_000;

/** Stops waiting, so that the host's code cannot hold a request for ever. */
export const callHook = <T>(name: string, hook: () => Awaitable<T>): Promise<T> =>
  within(HOOK_TIMEOUT_MS, `The ${name} hook`, hook);
