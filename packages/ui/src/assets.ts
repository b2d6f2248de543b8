import script from './browser/page.js?raw';
import styles from './browser/styles.css?raw';
import { sha256 } from './digest.ts';

export interface Asset {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** The name changes with the content, so browsers may keep it for good. */
export function asset(extension: string, type: string, body: string): Asset {
  let path: string | undefined;
  return {
    get path() {
      path ??= `/assets/${sha256(body, 'hex').slice(0, 12)}.${extension}`;
      return path;
    },
    headers: {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'public, max-age=31536000, immutable',
      'x-content-type-options': 'nosniff',
    },
    body,
  };
}

export const STYLESHEET = asset('css', 'text/css', styles);
export const SCRIPT = asset('js', 'text/javascript', script);
export const ASSETS = [STYLESHEET, SCRIPT];
