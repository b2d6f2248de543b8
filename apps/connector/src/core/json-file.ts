import { decodeFile, invalid } from '@trustedlogin-node/service';

/** Names in lower case and texts trimmed, as if nobody had edited the file. */
function tidy(_name: string, value: unknown): unknown {
  if (typeof value === 'string') return value.trim();
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, child]) => [name.trim().toLowerCase(), child]));
}

function parse(text: string): unknown {
  if (text === '') throw invalid('The file is empty.');
  if (/^[as]:\d+:/.test(text))
    throw invalid('The file is serialised PHP. Export it again with wp option get --format=json.');
  try {
    return JSON.parse(text, tidy);
  } catch (error) {
    // The parser's own message quotes the file, which holds secret keys.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const where = position ? ` near line ${text.slice(0, Number(position)).split('\n').length}` : '';
    const cause = /^[[{"]/.test(text)
      ? 'Look for changed quotes or commas, or a missing end.'
      : 'Remove what stands before the first { or [.';
    throw invalid(`The file is not valid JSON${where}. ${cause}`);
  }
}

/** Reads a saved JSON file. WordPress keeps some options as JSON text, which an export then quotes once more. */
export function parseJsonFile(bytes: Uint8Array): unknown {
  const value = parse(decodeFile(bytes).trim());
  return typeof value === 'string' ? parse(value) : value;
}
