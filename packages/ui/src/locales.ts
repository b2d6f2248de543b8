// Which language someone asks for. What they send is never trusted to be a language tag.

/** The languages that the agent and the Connector both ship, beside English. */
export const LANGUAGES = ['de', 'fr', 'es', 'it', 'nl', 'pl', 'pt-BR', 'ja', 'zh-Hans', 'ar'] as const;

export type Language = (typeof LANGUAGES)[number];

const MOST_WISHES = 20;
const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg)$/;

/** `de_at` gives `de-AT`. Nothing for what is no language tag. */
export function localeOf(given: unknown): string | undefined {
  if (typeof given !== 'string' || given.length > 100) return undefined;
  try {
    const { language, script, region } = new Intl.Locale(given.trim().replaceAll('_', '-'));
    return language && language !== 'und' ? [language, script, region].filter(Boolean).join('-') : undefined;
  } catch {
    return undefined;
  }
}

/** The entries of an `Accept-Language` header, the most wanted first. */
export const wishesOf = (header: string | null | undefined): string[] =>
  (header ?? '')
    .split(',', MOST_WISHES)
    .map((entry) => ({ tag: entry.split(';')[0] ?? '', weight: Number(/;\s*q=(.*)/i.exec(entry)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);

function writingOf(locale: string): { language: string; script?: string } {
  return new Intl.Locale(locale).maximize();
}

/** Regions do not count, but scripts do: `zh-TW` is not served by `zh-Hans`. */
export function isSameLanguage(a: string, b: string): boolean {
  if (a === b) return true;
  return a.split('-')[0] === b.split('-')[0] && writingOf(a).script === writingOf(b).script;
}

/** The first wish that English or one of `offered` serves. It keeps its region, for dates and numbers. */
export function chooseLocale(wishes: unknown[], offered: readonly string[]): string {
  for (const wish of wishes) {
    const locale = localeOf(wish);
    if (locale && ['en', ...offered].some((each) => isSameLanguage(each, locale))) return locale;
  }
  return 'en';
}

export const shippedFor = (locale: string): Language | undefined =>
  LANGUAGES.find((each) => isSameLanguage(each, locale));

export const directionOf = (locale: string): 'ltr' | 'rtl' =>
  locale !== 'en' && RIGHT_TO_LEFT.test(writingOf(locale).script ?? '') ? 'rtl' : 'ltr';
