// Reads and clears the host's cookies.

/** Without `path`, where the browser keeps the cookie is not known. */
export interface CookiePlace {
  name: string;
  path?: string;
  domain?: string;
  partitioned?: boolean;
}

export interface SetCookie {
  place: CookiePlace;
  value: string;
  httpOnly: boolean;
  /** It tells the browser to drop the cookie. */
  clears: boolean;
}

export type Pair = [name: string, value: string];

const MOST_FOLDERS = 4;

/** Hosts read a cookie alike with or without quotes and percent-encoding, so it has one spelling here. */
export function plainValue(value: string): string {
  const text = value.trim();
  const bare = text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
  try {
    return bare.includes('%') ? decodeURIComponent(bare) : bare;
  } catch {
    return bare;
  }
}

/** Every pair, also where a name is repeated: parsers differ in which one they take. */
export function pairsOf(header: string | null): Pair[] {
  const pairs: Pair[] = [];
  // Not `split`, which takes twice as long, and this is done for every visitor.
  for (let start = 0; header && start <= header.length; ) {
    const end = header.indexOf(';', start);
    const pair = header.slice(start, end < 0 ? undefined : end);
    const at = pair.indexOf('=');
    pairs.push(at < 0 ? [pair.trim(), ''] : [pair.slice(0, at).trim(), plainValue(pair.slice(at + 1))]);
    start += pair.length + 1;
  }
  return pairs;
}

export function readSetCookie(header: string): SetCookie {
  const [[name, value] = ['', ''], ...rest] = pairsOf(header);
  const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
  const lapsed = attributes.has('max-age')
    ? Number(attributes.get('max-age')) <= 0
    : Date.parse(attributes.get('expires') ?? '') <= Date.now();
  // As it was written, since a browser does not decode it.
  const path = /;\s*path\s*=\s*(\/[^;]*)/i.exec(header)?.[1]?.trim();
  const partitioned = attributes.has('partitioned') || undefined;
  return {
    place: { name, path, domain: attributes.get('domain'), partitioned },
    value,
    httpOnly: attributes.has('httponly'),
    clears: lapsed || value === '',
  };
}

/** Where a cookie that was sent to this host and path may be kept. */
export function likelyPlaces(name: string, hostname: string, path: string): CookiePlace[] {
  const folders = path.replace(/;.*/, '').split('/').slice(0, -1).slice(0, MOST_FOLDERS);
  const labels = /[a-z]$/i.test(hostname) ? hostname.split('.') : [];
  return [
    ...folders.map((_, last) => ({ name, path: folders.slice(0, last + 1).join('/') || '/' })),
    ...labels.slice(0, -1).map((_, first) => ({ name, path: '/', domain: labels.slice(first).join('.') })),
  ];
}

/** Browsers ignore a header for a partitioned cookie, or a name with a `__` prefix, unless it says `Secure`. */
export const clearing = ({ name, path, domain, partitioned }: CookiePlace): string =>
  [
    `${name}=; Max-Age=0; Path=${path}`,
    domain && `Domain=${domain}`,
    (partitioned || name.startsWith('__')) && 'Secure',
    partitioned && 'Partitioned',
  ]
    .filter(Boolean)
    .join('; ');
