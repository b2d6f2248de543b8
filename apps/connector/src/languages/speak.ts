import { chooseLocale, LANGUAGES, shippedFor, translator, wishesOf } from '@trustedlogin-node/ui';
import type { FastifyRequest } from 'fastify';
import { ENGLISH, inEnglish, type Translate } from './english.ts';
import { SHIPPED } from './shipped.ts';

/** The browser's language, unless `chosen` names one that is shipped. It never rejects. */
export async function translatorFor(request: FastifyRequest, chosen?: unknown): Promise<Translate> {
  const locale = chooseLocale([chosen, ...wishesOf(request.headers['accept-language'])], LANGUAGES);
  const language = shippedFor(locale);
  try {
    return translator(ENGLISH, locale, [language && (await SHIPPED[language]()).texts]);
  } catch (error) {
    request.log.warn({ err: error, language }, 'a language could not be loaded, so English is shown');
    return inEnglish;
  }
}
