import type { Awaitable } from './host.ts';

/** Stops waiting, so that code which is not ours cannot hold a request for ever. */
export async function within<T>(timeoutMs: number, what: string, work: () => Awaitable<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took over ${timeoutMs / 1000} seconds.`)), timeoutMs);
  });
  try {
    return await Promise.race([work(), late]);
  } finally {
    clearTimeout(timer);
  }
}

const HOOK_TIMEOUT_MS = 10_000;

export const callHook = <T>(name: string, hook: () => Awaitable<T>): Promise<T> =>
  within(HOOK_TIMEOUT_MS, `The ${name} hook`, hook);
