// Keys and codes as people type and paste them. Passwords are never cleaned.
import * as z from 'zod';

/** Drops zero-width characters, soft hyphens and direction marks, which mail and chat programs add unseen. */
export const visibleOf = (text: string): string => text.replace(/\p{Cf}/gu, '').trim();

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs touch. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((point - first) % 10);
}

/** For what can only be ASCII. A Japanese keyboard's minus key gives U+30FC. */
export const asciiOf = (text: string): string =>
  visibleOf(text)
    .normalize('NFKC')
    .replace(/^[“”„‘’«»「\s]+|[“”„‘’«»」\s]+$/g, '')
    .replace(/[\p{Pd}\u2212\u30fc]/gu, '-')
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit);

/** Cleans a text before the schema judges it. */
export const typed = <Out>(schema: z.ZodType<Out, string>) =>
  z
    .string()
    .refine((text) => !text.includes('…'), 'is incomplete: it was shortened with “…”. Copy it whole')
    .transform(asciiOf)
    .pipe(schema);

/** Anything that could be someone's email address. */
export const EMAIL_SHAPE = /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u;

const percentDecoded = (text: string) =>
  text.replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

/** A link's text without what mail and clipboards add: escapes upon escapes, line breaks, unseen characters and capitals. */
export const unmangled = (link: string): string =>
  asciiOf(percentDecoded(link.replace(/%(25)+/g, '%')))
    .replace(/[\s>]/g, '')
    .toLowerCase();
