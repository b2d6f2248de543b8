import { setFlagsFromString } from 'node:v8';
import type { ServiceOptions } from '@trustedlogin-node/service';

/** A command's own output is its result, so the log goes to standard error. */
export const FOR_COMMAND: ServiceOptions = { recallAddress: true, logTo: process.stderr };

/** Opens something, uses it and closes it. */
export type Using<Opened> = (work: (opened: Opened) => Promise<void>) => Promise<void>;

export const using =
  <Opened extends { close(): Promise<void> }>(open: () => Promise<Opened>): Using<Opened> =>
  async (work) => {
    const opened = await open();
    try {
      await work(opened);
    } finally {
      await opened.close();
    }
  };

/** Resolves at Ctrl-C or SIGTERM. The handlers stay, since a package manager passes the same signal on again. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
  });
}

const START_GRACE_MS = 2000;

const V8_FLAGS = [
  // On a machine with much memory, V8 would let garbage grow to several times the live heap.
  '--heap-growing-percent=30',
  // V8 would take requests that wait for a commit to be long-lived, and allocate all later ones in the old
  // generation.
  '--no-allocation-site-pretenuring',
  // Little survives a minor collection, so its helper threads would only take a core from signing and committing.
  '--no-parallel-scavenge',
];

/**
 * Runs `start`, then waits for a stop signal. `start` passes `keep` a stop function for each server; they run in
 * reverse.
 */
export async function serve(
  start: (keep: (stop: () => Promise<void>) => void) => Promise<void>,
): Promise<void> {
  for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const stopped = stopSignal();
  const stops: (() => Promise<void>)[] = [];
  // If nothing has started soon after the signal, as when the database is down, exit. That leaves nothing half done.
  stopped.then(() => setTimeout(() => stops.length === 0 && process.exit(), START_GRACE_MS).unref());
  try {
    await start((stop) => stops.unshift(stop));
    await stopped;
  } finally {
    for (const stop of stops) await stop();
  }
}
