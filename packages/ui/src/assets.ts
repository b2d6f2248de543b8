import { hash } from 'node:crypto';
import script from './browser/page.js?raw';
import styles from './browser/styles.css?raw';

export interface Asset {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** The name changes with the content, so browsers may keep it for good. */
export const asset = (extension: string, type: string, body: string): Asset => ({
  path: `/assets/${hash('sha256', body).slice(0, 12)}.${extension}`,
  headers: {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': 'public, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
  },
  body,
});

export const STYLESHEET = asset('css', 'text/css', styles);
export const SCRIPT = asset('js', 'text/javascript', script);
export const ASSETS = [STYLESHEET, SCRIPT];
