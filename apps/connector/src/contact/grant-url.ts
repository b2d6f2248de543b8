export interface GrantPlace {
  platform?: string;
  namespace: string;
  /** The agent's `path`, if it is not the usual one. */
  path?: string;
  ref?: string;
  /** Of the window that opens the page as a popup. */
  origin?: string;
}

/**
 * The grant page of the site at a typed address, or nothing if that is no web address. This function's source is also
 * served to browsers, so it must use nothing from outside itself.
 */
export function grantUrlOf(
  address: string,
  { platform, namespace, path, ref, origin }: GrantPlace,
): URL | undefined {
  const typed = address.replace(/\p{Cf}/gu, '').trim();
  const local = /^(localhost|127\.0\.0\.1)([:/]|$)/.test(typed);
  let site: URL;
  try {
    site = new URL(typed.includes('://') ? typed : `${local ? 'http' : 'https'}://${typed}`);
  } catch {
    return undefined;
  }
  if (!/^https?:$/.test(site.protocol) || site.username || /\s/.test(typed)) return undefined;
  // People paste the page that they happen to be on.
  const base =
    site.origin + site.pathname.replace(/\/(wp-admin|wp-login\.php|admin|trustedlogin)(\/.*)?$|\/+$/, '');
  const wordpress = platform === 'wordpress';
  const url = new URL(wordpress ? `${base}/wp-login.php` : base + (path || `/trustedlogin/${namespace}`));
  const query = {
    ...(wordpress && { action: 'trustedlogin', ns: namespace }),
    ...(origin && { origin }),
    ...(ref && { ref }),
  };
  url.search = String(new URLSearchParams(query));
  return url;
}
