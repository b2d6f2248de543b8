// Renews the manual's pictures from the browser tests. It needs a build, Chromium and ImageMagick.
// Given a folder that `TEST_SCREENSHOTS` has filled, it only crops.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const TESTS = ['demo', 'secrets', 'services', 'sidebars'].map((name) => `tests/browser/${name}.test.js`);

/** Each picture's source, and the part of it to keep as WIDTHxHEIGHT+LEFT+TOP. */
const PICTURES = {
  approval: ['agent-request-1200-light', '608x306+296+16'],
  banner: ['site-support-1200-light', '1200x500+0+0'],
  check: ['agent-check-1200-light', '608x660+296+16'],
  dashboard: ['saas-overview-1200-light', '1200x594+0+0'],
  grant: ['agent-offer-1200-light', '608x592+296+16'],
  granted: ['agent-granted-1200-light', '608x508+296+16'],
  inbox: ['connector-inbox-1200-light', '1200x600+0+0'],
  people: ['connector-people-1200-light', '1200x596+0+0'],
  secret: ['secret-reveal-1200-light', '608x310+296+78'],
  sidebar: ['sidebar', '320x328+2+2'],
  trail: ['agent-requests-1200-light', '1200x330+0+0'],
};

const [given] = process.argv.slice(2);
const folder = given ?? mkdtempSync(join(tmpdir(), 'trustedlogin-pictures-'));
if (!given)
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers', '1', ...TESTS], {
    stdio: 'inherit',
    env: { ...process.env, TEST_SCREENSHOTS: folder, TEST_REQUIRE_BROWSER: '1' },
  });

for (const [name, [source, part]] of Object.entries(PICTURES)) {
  const file = `docs/images/${name}.png`;
  copyFileSync(join(folder, `${source}.png`), file);
  execFileSync('mogrify', ['-crop', part, '+repage', '+dither', '-colors', '255', '-strip', file]);
}
if (!given) rmSync(folder, { recursive: true });
