export const isoTime = (ms: number): string => new Date(ms).toISOString();

/** In UTC; the page's script puts it in the reader's own zone. */
export function Time({ at }: { at: number }) {
  const iso = isoTime(at);
  return <time datetime={iso} data-tl-time>{`${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`}</time>;
}
