import type { Catalogue, Language } from '@trustedlogin-node/ui';
import type { ENGLISH } from './english.ts';

/** Each path is written out, so that a bundler finds it and can give it a file of its own. */
export const SHIPPED: Record<Language, () => Promise<{ texts: Catalogue<typeof ENGLISH> }>> = {
  de: () => import('./texts/de.ts'),
};
