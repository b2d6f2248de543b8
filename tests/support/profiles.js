// One Chromium for each worker, and the profiles in it. Playwright ends it when the worker exits.
import { chromium } from 'playwright-core';
import { describe, onTestFinished } from 'vitest';
import { findChromium } from './find-chromium.js';

const executablePath = findChromium();
const LOOPBACK_ONLY =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1';
let launching;

export const inBrowser = describe.skipIf(!executablePath);

/** A page in a new profile, as in a private window. */
export async function newPage(options) {
  launching ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', LOOPBACK_ONLY] });
  const profile = await (await launching).newContext(options);
  profile.setDefaultTimeout(20_000);
  onTestFinished(() => profile.close());
  return profile.newPage();
}
