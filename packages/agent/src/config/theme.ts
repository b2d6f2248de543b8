import type { Asset } from '@trustedlogin-node/ui';
import { asset } from '@trustedlogin-node/ui';
import type { Colors } from './config.ts';

function rulesFor(scheme: 'light' | 'dark', colors: Colors): string {
  const values = Object.entries(colors).map(
    ([name, color]) => `--tl-${name.replace('onAccent', 'on-accent')}: ${color};`,
  );
  return values.length > 0
    ? `@media (prefers-color-scheme: ${scheme}) { .tl { ${values.join(' ')} } }\n`
    : '';
}

/** The vendor's colours as a stylesheet, since no page allows an inline style. Nothing if there are none. */
export function themeOf(light: Colors, dark: Colors): Asset | undefined {
  const rules = rulesFor('light', light) + rulesFor('dark', dark);
  return rules ? asset('css', 'text/css', rules) : undefined;
}
