import type { FramingDesk } from '../provider.ts';
import { hmacFits } from '../provider.ts';

const SIGNATURE = 'X-HelpScout-Signature';

/** As PHP's `json_encode` writes a text. */
const asPhp = (text: string) =>
  JSON.stringify(text)
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const helpScoutApp: FramingDesk = {
  id: 'helpscout-app',
  name: 'Help Scout app',
  setUp: 'In Help Scout, choose Create App, and enter both values.',
  async open({ query }, secret) {
    const pairs = [...query].filter(([name]) => name !== SIGNATURE);
    const signed = `{${pairs.map((pair) => pair.map(asPhp).join(':')).join()}}`;
    // A plus sign that was not encoded arrives as a space.
    if (!hmacFits('sha1', secret, signed, query.get(SIGNATURE)?.replaceAll(' ', '+'))) return undefined;
    return {
      id: signed,
      parentOrigin: 'https://secure.helpscout.net',
      reference: query.get('conversation-number') ?? undefined,
    };
  },
};
