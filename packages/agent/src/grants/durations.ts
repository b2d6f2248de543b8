import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';

/** Hours, or `null` for no end. */
export type Duration = number | null;

const OFFERED_HOURS = [1, 4, 24, 72, 168, 336, 720];

const longest = ({ lifetimeDays }: Settings): Duration =>
  lifetimeDays === 'never' ? null : lifetimeDays * 24;

/** The choices for a form, the vendor's lifetime first. */
export function durationOptions(settings: Settings): [value: string, label: string][] {
  const limit = longest(settings);
  const shorter = OFFERED_HOURS.filter((hours) => limit === null || hours < limit).reverse();
  return [limit, ...shorter].map((hours) => {
    if (hours === null) return ['never', settings.t('untilRevoked')];
    const [unit, count] = hours < 24 ? ['hour', hours] : ['day', hours / 24];
    const format = new Intl.NumberFormat(settings.locale, { style: 'unit', unit, unitDisplay: 'long' });
    return [String(hours), format.format(count)];
  });
}

/** `undefined` if the vendor's lifetime does not allow it. No choice means the lifetime. */
export function parseDuration(settings: Settings, chosen: string | null): Duration | undefined {
  const limit = longest(settings);
  if (chosen === null) return limit;
  if (chosen === 'never') return limit === null ? null : undefined;
  const hours = /^\d{1,3}$/.test(chosen) ? Number(chosen) : 0;
  return hours >= 1 && hours <= (limit ?? 720) ? hours : undefined;
}

/** On a whole second, so that the site and the SaaS agree on the very moment. */
export const expiryAfter = (hours: Duration, now: number): number | null =>
  hours === null ? null : now - (now % SECOND_MS) + hours * HOUR_MS;

/** "in 7 days" */
export function timeLeft(expiresAt: number, now: number, locale: string): string {
  const left = expiresAt - now;
  const format = new Intl.RelativeTimeFormat(locale);
  if (left > 2 * DAY_MS) return format.format(Math.round(left / DAY_MS), 'day');
  if (left > 2 * HOUR_MS) return format.format(Math.round(left / HOUR_MS), 'hour');
  return format.format(Math.ceil(left / MINUTE_MS), 'minute');
}
