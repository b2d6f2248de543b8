import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const WHOLE_BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** The headless shell draws no window, which makes the tests a third quicker. */
export function findChromium(names = ['chromium-headless-shell', ...WHOLE_BROWSERS]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return (
    process.env.TEST_CHROMIUM ||
    [...onPath, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'].find(existsSync)
  );
}
