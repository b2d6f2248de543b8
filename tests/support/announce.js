import { findChromium } from './find-chromium.js';

/** Says what this run leaves out, and why. */
export function setup() {
  if (!findChromium()) {
    const message =
      'Browser tests are SKIPPED: no Chromium or Chrome on PATH. Install one, or set TEST_CHROMIUM.';
    if (process.env.TEST_REQUIRE_BROWSER) throw new Error(message);
    console.warn(message);
  }
  if (!process.env.TEST_DATABASE_URL)
    console.warn('The storage suites run on SQLite only: TEST_DATABASE_URL is not set.');
}
