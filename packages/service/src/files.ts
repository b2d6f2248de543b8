import { invalid } from './refusal.ts';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows by the zero byte beside each ASCII character.
  const zero = bytes.subarray(0, 4).indexOf(0);
  if (zero === -1) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/**
 * The text of a file that a person saved, with `\n` line ends. A legacy code page cannot be told from
 * another, so its non-ASCII bytes become U+FFFD; `requireKnownEncoding` refuses those where they matter.
 */
export function decodeFile(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw invalid('This is a workbook or a ZIP archive, not text. Save it as CSV or plain text.');
  }
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes('\0'))
    throw invalid('This file holds NUL bytes, so it is damaged or not text. Save it again as UTF-8.');
  // DOS tools end a file with Ctrl-Z.
  const ended = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return ended
    .replaceAll('\uFEFF', '')
    .replace(/\r+\n?/g, (run) => '\n'.repeat(run.endsWith('\n') ? 1 : run.length));
}

export function requireKnownEncoding(value: string, where: string): void {
  if (value.includes('\uFFFD'))
    throw invalid(`${where} has a character in an unknown encoding. Save the file as UTF-8.`);
}
