export interface PagePolicy {
  /** For the hand-off. `form-action` also binds the redirects that follow, which only the site knows. */
  postsElsewhere?: boolean;
  /** For a page that opens a popup or is one. */
  keepsOpener?: boolean;
  imageOrigin?: string;
}

/** The headers of every page. They replace whatever a host's middleware has set. */
export function pageHeaders({
  postsElsewhere,
  keepsOpener,
  imageOrigin,
}: PagePolicy = {}): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "style-src 'self'",
    "script-src 'self'",
    `img-src 'self' data: ${imageOrigin ?? ''}`.trim(),
    "base-uri 'none'",
    "frame-ancestors 'self'",
    ...(postsElsewhere ? [] : ["form-action 'self'"]),
  ];
  return {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'content-security-policy': policy.join('; '),
    'cross-origin-opener-policy': keepsOpener ? 'unsafe-none' : 'same-origin',
    'referrer-policy': 'origin',
    'x-content-type-options': 'nosniff',
  };
}
