import { HOUR_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';

/** Hours, or `null` for no end. */
export type Duration = number | null;

const OFFERED_HOURS = [1, 4, 24, 72, 168, 336, 720];

const longest = ({ lifetimeDays }: Settings): Duration =>
  lifetimeDays === 'never' ? null : lifetimeDays * 24;

/** In the largest unit that is whole: "90 minutes", "2 hours". */
export function spanInWords(minutes: number, locale: string): string {
  const [unit, size] =
    minutes % 1440 === 0 ? ['day', 1440] : minutes % 60 === 0 ? ['hour', 60] : ['minute', 1];
  return new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' }).format(minutes / size);
}

/** The choices for a form, the vendor's lifetime first. */
export function durationOptions(settings: Settings): [value: string, label: string][] {
  const limit = longest(settings);
  const shorter = OFFERED_HOURS.filter((hours) => limit === null || hours < limit).reverse();
  return [limit, ...shorter].map((hours) => {
    if (hours === null) return ['never', settings.t('untilRevoked')];
    return [String(hours), spanInWords(hours * 60, settings.locale)];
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
