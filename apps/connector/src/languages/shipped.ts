import type { Catalogue, Language } from '@trustedlogin-node/ui';
import type { ENGLISH } from './english.ts';

/** Each path is written out, so that a bundler finds it and can give it a file of its own. */
export const SHIPPED: Record<Language, () => Promise<{ texts: Catalogue<typeof ENGLISH> }>> = {
  de: () => import('./texts/de.ts'),
  fr: () => import('./texts/fr.ts'),
  es: () => import('./texts/es.ts'),
  it: () => import('./texts/it.ts'),
  nl: () => import('./texts/nl.ts'),
  pl: () => import('./texts/pl.ts'),
  'pt-BR': () => import('./texts/pt-BR.ts'),
  ja: () => import('./texts/ja.ts'),
  'zh-Hans': () => import('./texts/zh-Hans.ts'),
  ar: () => import('./texts/ar.ts'),
};
