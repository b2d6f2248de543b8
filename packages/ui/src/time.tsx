import { usePage } from './context.tsx';

export const isoTime = (ms: number): string => new Date(ms).toISOString();

/** English of no region has no order of day and month that everyone reads alike, so it gets ISO's. */
export const utcTime = (ms: number, locale = 'en'): string =>
  locale === 'en'
    ? `${isoTime(ms).slice(0, 16).replace('T', ' ')} UTC`
    : new Date(ms).toLocaleString(locale, {
        year: 'numeric',
        month: 'short',
        day: 'numeric',
        hour: 'numeric',
        minute: '2-digit',
        timeZone: 'UTC',
        timeZoneName: 'short',
      });

/** In UTC; the page's script puts it in the reader's own zone. */
export const Time = ({ at }: { at: number }) => (
  <time datetime={isoTime(at)} data-tl-time>
    {utcTime(at, usePage().locale)}
  </time>
);
