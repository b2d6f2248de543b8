import { readdirSync } from 'node:fs';
import { chooseLocale, LANGUAGES, translator, wishesOf } from '@trustedlogin-node/ui';
import { describe, expect, it } from 'vitest';
import { ENGLISH } from '../../apps/connector/src/languages/english.ts';
import { SHIPPED as OF_CONNECTOR } from '../../apps/connector/src/languages/shipped.ts';
import { DEFAULT_TEXTS } from '../../packages/agent/src/config/texts.ts';
import { SHIPPED as OF_AGENT } from '../../packages/agent/src/languages/shipped.ts';

const placeholdersOf = (text) => [...new Set(text.match(/\{[^}]*\}?/g))].sort().join();

/** Words that a developer must type as they are. */
const codeIn = (text) => text.match(/siteUrl|guard[A-Z]\w+|shop\.example\.com/g)?.join();

function faultsOf(english, texts, language) {
  const rules = new Intl.PluralRules(language);
  const needed = new Set(['other', ...Array.from({ length: 200 }, (_, count) => rules.select(count))]);
  return Object.keys({ ...english, ...texts }).flatMap((name) => {
    if (!(name in english)) return `${name} is unknown`;
    const wording = texts[name] ?? '';
    const forms = typeof wording === 'string' ? [wording] : [...needed].map((form) => wording[form]);
    if (!forms.every((form) => form?.trim())) return `${name} is missing`;
    if (forms.some((form) => placeholdersOf(form) !== placeholdersOf(english[name])))
      return `${name} has other placeholders`;
    if (forms.some((form) => codeIn(form) !== codeIn(english[name]))) return `${name} has other code`;
    return english[name].split(' ').length > 2 && forms.includes(english[name]) ? `${name} is English` : [];
  });
}

describe.each([
  ['packages/agent', DEFAULT_TEXTS, OF_AGENT],
  ['apps/connector', ENGLISH, OF_CONNECTOR],
])('%s', (folder, english, shipped) => {
  it.each(LANGUAGES)('has every text, placeholder and plural form in %s', async (language) => {
    const { texts } = await shipped[language]();
    expect(faultsOf(english, texts, language)).toEqual([]);
    const ownFile = `../../${folder}/src/languages/texts/${language}.ts`;
    expect(texts).toBe((await import(ownFile)).texts);
  });

  it('ships every language that it has a file for', () => {
    const files = readdirSync(new URL(`../../${folder}/src/languages/texts`, import.meta.url));
    expect(files.sort()).toEqual(LANGUAGES.map((language) => `${language}.ts`).sort());
  });
});

it('finds each kind of fault in a translation', () => {
  const english = { a: 'A', b: '{name}', c: '{count}', d: 'Left as it was', e: 'siteUrl' };
  const texts = { b: '{nazwa}', c: { one: '{count}', other: '{count}' }, d: english.d, e: 'adres', f: 'F' };
  expect(faultsOf(english, texts, 'pl')).toEqual([
    'a is missing',
    'b has other placeholders',
    'c is missing',
    'd is English',
    'e has other code',
    'f is unknown',
  ]);
});

it.each([
  ['de-AT,de;q=0.9,en;q=0.8', 'de-AT'],
  ['en;q=0.5, DE ; q=0.6', 'de'],
  ['sv,en-GB;q=0.8,de;q=0.7', 'en-GB'],
  ['de;q=0,sv', 'en'],
  ['de-u-nu-thai-x-mine', 'de'],
  ['pt-PT', 'pt-PT'],
  ['zh-CN', 'zh-CN'],
  ['zh-TW,de;q=0.1', 'de'],
  ['*,und,;;q=,"><b>,__proto__,de;q=soon', 'en'],
  ['x'.repeat(9000), 'en'],
  [undefined, 'en'],
])('chooses a language for header %#', (header, locale) => {
  expect(chooseLocale(wishesOf(header), ['de', 'pt-BR', 'zh-Hans'])).toBe(locale);
});

it('takes plurals and lists from Intl, and fills a value in only once', () => {
  const files = { one: '{n} plik', few: '{n} pliki', other: '{n} plików' };
  const t = translator({ files: '', who: '{names} {left}' }, 'pl', [{ files }]);
  expect([1, 22, 25].map((n) => t('files', { n }))).toEqual(['1 plik', '22 pliki', '25 plików']);
  expect(t('who', { names: ['{left}', '$&', 'C'] })).toBe('{left}, $& i C {left}');
});

it('keeps the direction of a value in a right-to-left text, which the value cannot undo', () => {
  const t = translator({ hello: '' }, 'ar', [{ hello: 'مرحبا {name}' }]);
  expect(t('hello', { name: 'Acme\u2069\u202E Inc.' })).toBe('مرحبا \u2068Acme Inc.\u2069');
  expect([t.dir, translator({}, 'he').dir]).toEqual(['rtl', 'ltr']);
});
