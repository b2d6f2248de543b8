import { accessKeyOfLicense } from '@trustedlogin-node/crypto';
import { asciiOf, visibleOf } from '@trustedlogin-node/protocol';
import { LoginFailure } from './failures.ts';

export const MAX_PASTE_LENGTH = 2000;

const WRAPPING = /^[\s"'`“”„‘’«»<>()[\]*_]+|[\s"'`“”„‘’«»<>()[\]*_.,;!]+$/g;
const LABEL = /^[\p{L} ]{0,30}(?:key|licen[cs]e|is)\s*[:=]\s*/iu;
const HEX_64 = /(?<![0-9a-f])[0-9a-f]{64}(?![0-9a-f])/gi;

/** Once normalised, `…` is three dots. */
const SHORTENED = /(?<![\w-])[0-9a-f]{6,} ?\.{3}|\.{3} ?[0-9a-f]{6,}(?![\w-])/i;

/** A licence is hashed as the site has it, and people change its case on the way. */
export const accessKeysOfLicense = (license: string): string[] =>
  [...new Set([license, license.toUpperCase(), license.toLowerCase()])].map(accessKeyOfLicense);

/** What a paste may mean, in the order to try: access keys found in it, then the paste as a licence key. */
export function readPaste(paste: string): string[][] {
  const text = visibleOf(paste).normalize('NFKC').trim();
  const bare = text.replace(WRAPPING, '').replace(LABEL, '').replace(WRAPPING, '');
  // A key that a mail program has broken over lines, perhaps quoted ones.
  const joined = [text.replace(/\s*\n[\s>]*/g, ''), bare.replace(/[\s>]/g, '')];
  const found = [text, ...joined].map((each) => asciiOf(each).match(HEX_64)).find(Boolean) ?? [];
  if (found.length === 0 && SHORTENED.test(text)) throw new LoginFailure('incomplete');

  const licenses = [paste.trim(), bare, asciiOf(bare)].filter(Boolean);
  return [found.map((key) => key.toLowerCase()), licenses.flatMap(accessKeysOfLicense)]
    .map((keys) => [...new Set(keys)])
    .filter((keys) => keys.length > 0);
}
