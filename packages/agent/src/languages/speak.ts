// Chooses the language of an answer or a notification, and loads it.
import { messageOf } from '@trustedlogin-node/protocol';
import {
  type Catalogue,
  chooseLocale,
  LANGUAGES,
  type Language,
  shippedFor,
  wishesOf,
} from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import type { DEFAULT_TEXTS } from '../config/texts.ts';
import { homeLocaleOf, wordsOf } from '../config/words.ts';
import type { Context } from '../context.ts';
import type { RequestHead } from '../host.ts';
import { SHIPPED } from './shipped.ts';

const loaded = new Map<Language, Catalogue<typeof DEFAULT_TEXTS>>();

/** The agent's own words in a trail. They are stored as the site has them, and reworded for each reader. */
const STORED = ['lookedUp', 'wrongTenantAction', 'theSite'] as const;

/** Whoever is to read the answer. Their own `locale` comes before their browser's. */
export interface Reader {
  user?: { locale?: string | null } | null;
  request?: RequestHead;
}

function localeFor(settings: Settings, { user, request }: Reader): string {
  if (settings.askedLocale !== 'auto') return homeLocaleOf(settings);
  const wishes = [user?.locale, ...wishesOf(request?.headers.get('accept-language'))];
  return chooseLocale(wishes, [...LANGUAGES, ...Object.keys(settings.texts)]);
}

export const withWords = (context: Context, words: Context['words']): Context =>
  words ? { ...context, words, settings: Object.assign(Object.create(context.settings), words) } : context;

function inLocale(context: Context, locale: string): Context {
  const { settings } = context.site;
  const language = shippedFor(locale);
  const shipped = language && loaded.get(language);
  return withWords(context, wordsOf(settings, language && !shipped ? settings.locale : locale, shipped));
}

/** For a caller that cannot wait. A language that nobody has asked for yet gives English. */
export const speakingNow = (context: Context, reader: Reader): Context =>
  context.settings.askedLocale ? inLocale(context, localeFor(context.site.settings, reader)) : context;

/** The context whose settings have the reader's language. It never rejects. */
export async function speaking(context: Context, reader: Reader): Promise<Context> {
  if (!context.settings.askedLocale) return context;
  const locale = localeFor(context.site.settings, reader);
  const language = shippedFor(locale);
  try {
    if (language && !loaded.has(language)) loaded.set(language, (await SHIPPED[language]()).texts);
  } catch (error) {
    context.warnOnce(
      `language ${language}`,
      `The language ${language} could not be loaded, so English is shown. ${messageOf(error)}`,
    );
  }
  return inLocale(context, locale);
}

export function reworded({ site, settings }: Context, stored: string): string {
  const name = STORED.find((each) => site.settings.t(each) === stored);
  return name ? settings.t(name) : stored;
}
