import { RemoteError } from './errors.ts';

/** Stops waiting, so that code which is not ours cannot hold a request for ever. */
export async function within<T>(timeoutMs: number, what: string, work: () => T | Promise<T>): Promise<T> {
  const result = work();
  // An answer that is there already needs no timer, which would cost a host's every request.
  if (typeof Object(result).then !== 'function') return result;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new RemoteError('no_answer', `${what} took over ${timeoutMs / 1000} seconds.`)),
      timeoutMs,
    );
  });
  try {
    return await Promise.race([result, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Lets every one finish, and only then fails if any has. */
export async function settleAll<T>(work: (T | Promise<T>)[]): Promise<T[]> {
  return (await Promise.allSettled(work)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}
