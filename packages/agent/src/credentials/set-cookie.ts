export interface CookiePlace {
  name: string;
  path: string;
  domain?: string;
}

export interface SetCookie extends CookiePlace {
  value: string;
  httpOnly: boolean;
  /** It tells the browser to drop the cookie. */
  clears: boolean;
}

/** Hosts read a cookie alike with or without quotes and percent-encoding, so it has one spelling here. */
export function plainValue(value: string): string {
  const bare = value.trim().replace(/^"(.*)"$/s, '$1');
  try {
    return bare.includes('%') ? decodeURIComponent(bare) : bare;
  } catch {
    return bare;
  }
}

/** Every pair, also where a name is repeated: parsers differ in which one they take. */
export function pairsOf(header: string | null): [name: string, value: string][] {
  return (header ? header.split(';') : []).map((pair) => {
    const at = pair.includes('=') ? pair.indexOf('=') : pair.length;
    return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  });
}

export function readSetCookie(header: string): SetCookie {
  const [[name, value] = ['', ''], ...rest] = pairsOf(header);
  const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
  const lapsed = attributes.has('max-age')
    ? Number(attributes.get('max-age')) <= 0
    : Date.parse(attributes.get('expires') ?? '') <= Date.now();
  return {
    name,
    value: plainValue(value),
    path: attributes.get('path') || '/',
    domain: attributes.get('domain'),
    httpOnly: attributes.has('httponly'),
    clears: lapsed || value === '',
  };
}

/** Browsers ignore a header for a name with one of the `__` prefixes unless it says `Secure`. */
export const clearing = ({ name, path, domain }: CookiePlace): string =>
  `${name}=; Max-Age=0; Path=${path}${domain ? `; Domain=${domain}` : ''}${name.startsWith('__') ? '; Secure' : ''}`;
