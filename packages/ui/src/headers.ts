import { sha256 } from './digest.ts';

/** Runs before anything else loads. `code` is fixed, and reads `value` from its own element's `data-value`. */
export interface InlineScript {
  code: string;
  value?: string;
}

export interface PagePolicy {
  script?: InlineScript;
  /** For the hand-off. `form-action` also binds the redirects that follow, which only the site knows. */
  postsElsewhere?: boolean;
  /** For a page that opens a popup or is one. */
  keepsOpener?: boolean;
  imageOrigin?: string;
  styleOrigin?: string;
  /** Who may show the page in a frame, instead of its own site. */
  framedBy?: string;
}

/** The headers of every page. They replace whatever a host's middleware has set. */
export function pageHeaders({
  script,
  postsElsewhere,
  keepsOpener,
  imageOrigin,
  styleOrigin,
  framedBy = "'self'",
}: PagePolicy = {}): Record<string, string> {
  const policy = [
    "default-src 'none'",
    `style-src 'self' ${styleOrigin ?? ''}`.trim(),
    "connect-src 'self'",
    `script-src 'self'${script ? ` 'sha256-${sha256(script.code, 'base64')}'` : ''}`,
    `img-src 'self' data: ${imageOrigin ?? ''}`.trim(),
    "base-uri 'none'",
    `frame-ancestors ${framedBy}`,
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
