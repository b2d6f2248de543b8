// The `texts` option: a vendor's own words, for one language or for each.
import { PLAIN_MESSAGES } from '@trustedlogin-node/protocol';
import { isSameLanguage, localeOf, type Wording } from '@trustedlogin-node/ui';
import * as z from 'zod';
import { DEFAULT_TEXTS, type TextName } from './texts.ts';

/**
 * Releases 1.0.0 and 1.1.0 built some sentences around these pieces. Where a vendor gives a piece and not its
 * sentence, the piece takes the place of `%`.
 */
const PIECES = {
  lockedDown: ['lockedUntil', '% {when}.'],
  roleCan: ['roleIncludes', '%: {capabilities}.'],
  roleAdded: ['roleAddedFor', '% {capability}: {reason}'],
  roleRemoved: ['roleRemovedFor', '% {capability}: {reason}'],
  since: ['sinceWhen', '% {when}'],
  grantedBy: ['grantedByWhen', '% {name}, {when}'],
  readOnly: ['readOnlyOn', '%.'],
} as const satisfies Record<string, [TextName, string]>;

/** No page shows it any more. */
const UNUSED = 'stateElsewhere';

/** Every text that a vendor can replace. Words in braces are filled in. */
export type Texts = Record<TextName | keyof typeof PIECES | typeof UNUSED, string>;

/** A vendor's words in one language. */
export type OwnTexts = { [Name in keyof Texts]?: Wording } & {
  /** For what other options hold: a capability, its reason, the role, `displayName` or a footer link's label. */
  labels?: Record<string, string>;
};

const isName = (key: string) =>
  Object.hasOwn(DEFAULT_TEXTS, key) || Object.hasOwn(PIECES, key) || key === UNUSED || key === 'labels';

function withSentences(own: OwnTexts): OwnTexts {
  const sentences = Object.entries(PIECES).flatMap(([name, [sentence, template]]) => {
    const piece = own[name as keyof typeof PIECES];
    return typeof piece === 'string' ? [[sentence, own[sentence] ?? template.replace('%', () => piece)]] : [];
  });
  return { ...own, ...Object.fromEntries(sentences) };
}

function languageSchema(text: z.ZodType<string>) {
  const forms = z
    .partialRecord(z.enum(['zero', 'one', 'two', 'few', 'many', 'other']), text)
    .refine(({ other }) => other !== undefined);
  const wording = z.union([text, forms], 'must be a text, or plural forms that include other');
  return z.object({ labels: z.record(z.string(), text).optional() }).catchall(wording.optional());
}

/** Gives the texts by language tag. Those that were given with none are under `''`. */
export const textsSchema = (text: z.ZodType<string>) =>
  z
    .record(z.string(), z.unknown())
    .default({})
    .transform((given, { issues }) => {
      const refuse = (path: PropertyKey[], message: string) =>
        issues.push({ code: 'custom', path, message, input: given });
      const read = (texts: object, ...place: string[]): OwnTexts => {
        const { data = {}, error } = languageSchema(text).safeParse(texts, PLAIN_MESSAGES);
        for (const { path, message } of error?.issues ?? []) refuse([...place, ...path], message);
        for (const key of Object.keys(texts)) if (!isName(key)) refuse([...place, key], 'names no text');
        return withSentences(data);
      };
      const byLanguage: Record<string, OwnTexts> = {};
      const untagged: [string, unknown][] = [];
      for (const [key, value] of Object.entries(given)) {
        const tag = !isName(key) && typeof value === 'object' && localeOf(key);
        if (tag && value) byLanguage[tag] = read(value, key);
        else untagged.push([key, value]);
      }
      if (untagged.length > 0) byLanguage[''] = read(Object.fromEntries(untagged));
      return byLanguage;
    });

/** The vendor's texts for this locale, the closest first. Another region's count only where there are no others. */
export function ownTextsFor(texts: Record<string, OwnTexts>, locale: string): OwnTexts[] {
  const regionOf = (tag: string) => new Intl.Locale(tag).region;
  const same = Object.entries(texts).filter(([tag]) => tag && isSameLanguage(tag, locale));
  const close = [
    ...same.filter(([tag]) => regionOf(tag) && regionOf(tag) === regionOf(locale)),
    ...same.filter(([tag]) => !regionOf(tag)),
  ];
  return (close.length > 0 ? close : same).map(([, own]) => own);
}
