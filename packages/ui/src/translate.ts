import type { ComponentChildren, VNode } from 'preact';
import { directionOf } from './locales.ts';

/** A text, or its forms by the names of `Intl.PluralRules`. The number among its values chooses the form. */
export type Wording = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** Every text of `English`, in another language. */
export type Catalogue<English> = Record<keyof English, Wording>;

/** An array becomes a list. */
type Value = string | number | string[];

export interface Translator<Name extends string> {
  (name: Name, values?: Record<string, Value>): string;
  /** For a sentence with an element in it. */
  rich(name: Name, values: Record<string, Value | VNode>): ComponentChildren;
  locale: string;
  dir: 'ltr' | 'rtl';
}

/** With one of these, a value could end its own isolation and turn the rest of the sentence round. */
const DIRECTION_CONTROLS = /[\u202A-\u202E\u2066-\u2069]/g;

/** `own` are tried in order, before `english`. The `always` values are there for every text. */
export function translator<Name extends string>(
  english: Record<Name, Wording>,
  locale = 'en',
  own: (Partial<Record<Name, Wording>> | undefined)[] = [],
  always: Record<string, string> = {},
): Translator<Name> {
  const dir = own.some(Boolean) ? directionOf(locale) : 'ltr';
  // Characters, not markup, so that it also works in a title and in a mail.
  const isolated = (text: string) =>
    dir === 'rtl' ? `\u2068${text.replace(DIRECTION_CONTROLS, '')}\u2069` : text;

  function shown(value: Value | VNode): string | VNode {
    if (typeof value === 'number') return value.toLocaleString(locale, { useGrouping: false });
    if (Array.isArray(value))
      return new Intl.ListFormat(locale, { style: 'narrow' }).format(value.map(isolated));
    return typeof value === 'string' ? isolated(value) : value;
  }

  function templateOf(name: Name, values: object): string {
    const wording: Wording = own.find((texts) => texts?.[name])?.[name] ?? english[name];
    if (typeof wording === 'string') return wording;
    const count = Object.values(values).find((value) => typeof value === 'number');
    return wording[new Intl.PluralRules(locale).select(Number(count))] ?? wording.other;
  }

  function rich(name: Name, values: Record<string, Value | VNode> = {}) {
    const known = new Map(Object.entries({ ...always, ...values }));
    return templateOf(name, values)
      .split(/\{(\w+)\}/)
      .map((part, position) => {
        if (position % 2 === 0) return part;
        const value = known.get(part);
        return value === undefined ? `{${part}}` : shown(value);
      });
  }

  const plain = (name: Name, values?: Record<string, Value>) => rich(name, values).join('');
  return Object.assign(plain, { rich, locale, dir });
}
