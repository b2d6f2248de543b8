/** Milliseconds since 1970. Passed in everywhere, so that tests can set it. */
export type Clock = () => number;

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const toUnixSeconds = (ms: number): number => Math.floor(ms / SECOND_MS);

export const expiryInSeconds = (ms: number | null): number | null => (ms === null ? null : toUnixSeconds(ms));
export const expiryInMs = (seconds: number | null): number | null =>
  seconds === null ? null : seconds * SECOND_MS;

/** `null` is an expiry that never comes. */
export const hasPassed = (expiresAt: number | null, now: number): boolean =>
  expiresAt !== null && expiresAt <= now;

/** In Unix seconds. A larger time is in milliseconds by mistake. */
export const YEAR_10000 = 253_402_300_800;

/** "in 7 days" */
export function timeLeft(expiresAt: number, now: number, locale = 'en'): string {
  const left = expiresAt - now;
  const format = new Intl.RelativeTimeFormat(locale);
  if (left > 2 * DAY_MS) return format.format(Math.round(left / DAY_MS), 'day');
  if (left > 2 * HOUR_MS) return format.format(Math.round(left / HOUR_MS), 'hour');
  return format.format(Math.ceil(left / MINUTE_MS), 'minute');
}
