/** Milliseconds since 1970. Passed in everywhere, so that tests can set it. */
export type Clock = () => number;

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const toUnixSeconds = (ms: number): number => Math.floor(ms / SECOND_MS);

/** `null` is an expiry that never comes. */
export const hasPassed = (expiresAt: number | null, now: number): boolean =>
  expiresAt !== null && expiresAt <= now;
