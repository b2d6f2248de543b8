import { isSameLanguage, localeOf, translator, type Wording } from '@trustedlogin-node/ui';
import { type OwnTexts, ownTextsFor } from './own-texts.ts';
import { DEFAULT_TEXTS, type TextName } from './texts.ts';

interface Source {
  /** The `locale` option. */
  askedLocale?: string;
  texts: Record<string, OwnTexts>;
  displayName: string;
  vendor: { title: string };
}

/** The language of texts that were given without one. */
export const homeLocaleOf = ({ askedLocale }: Pick<Source, 'askedLocale'>): string =>
  !askedLocale || askedLocale === 'auto' ? 'en' : askedLocale;

/** The part of the settings that differs by language. The vendor's texts come before the shipped ones. */
export function wordsOf(source: Source, locale: string, shipped?: Record<TextName, Wording>) {
  const { askedLocale, texts, displayName, vendor } = source;
  const own = ownTextsFor(texts, (askedLocale && localeOf(locale)) || 'en');
  if (texts[''] && isSameLanguage(homeLocaleOf(source), locale)) own.push(texts['']);
  const labelOf = (name: string): string | undefined =>
    own.find(({ labels = {} }) => Object.hasOwn(labels, name))?.labels?.[name];
  const vendorName = labelOf(displayName) ?? displayName;
  const always = { vendor: vendorName, title: vendor.title };
  const t = translator<TextName>(DEFAULT_TEXTS, locale, [...own, shipped], always);
  return {
    t,
    locale,
    /** The vendor's word, in this language, for something that another option holds. */
    labelOf,
    /** The `displayName` in this language. */
    vendorName,
    /** For a fragment in a host's page, whose own language may be another. */
    langAttributes: askedLocale ? { lang: locale, dir: t.dir } : {},
  };
}
