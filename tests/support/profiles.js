// One Chromium for each worker, and the profiles in it. Playwright ends it when the worker exits.
import { chromium } from 'playwright-core';
import { describe, onTestFinished } from 'vitest';
import { findChromium } from './find-chromium.js';

const executablePath = findChromium();
const LOOPBACK_ONLY =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1';
/** No page lives long enough to repay optimising its scripts. */
const UNOPTIMISED = '--js-flags=--no-opt --no-maglev';
/** Less to start and to pass messages between: one renderer for each profile, and one frame for each tab. */
const COMPACT = [
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2,RenderDocument:level/crashed-frame',
  '--renderer-process-limit=1',
  '--disable-site-isolation-trials',
];
const spare = [];
let launching;

export const inBrowser = describe.skipIf(!executablePath);

async function newProfile(options) {
  launching ??= chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', UNOPTIMISED, ...COMPACT, LOOPBACK_ONLY],
  });
  const profile = await (await launching).newContext(options);
  profile.setDefaultTimeout(20_000);
  return profile;
}

/** A page in a new profile, as in a private window. For sites that use storage. */
export async function privatePage(options) {
  const profile = await newProfile(options);
  onTestFinished(() => profile.close());
  return profile.newPage();
}

/** A page in a profile that has no cookies and that nothing else is using. Earlier tests may have used it. */
export async function newPage(options) {
  // Playwright's options last as long as the profile does.
  if (options) return privatePage(options);
  const profile = spare.pop() ?? (await newProfile());
  // It keeps the renderer, which costs more to start than most tests' pages do.
  const blank = profile.pages()[0] ?? (await profile.newPage());
  onTestFinished(async () => {
    for (const page of profile.pages()) if (page !== blank) await page.close();
    await profile.clearCookies();
    spare.push(profile);
  });
  return profile.newPage();
}
