const BROWSERS = { Edge: /Edg\//, Firefox: /Firefox\//, Chrome: /Chrome\//, Safari: /Safari\// };

const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux/,
};

/** "Firefox on Windows", or nothing for a browser that is not known. */
export function deviceOf(
  userAgent: string,
  inWords = (both: { browser: string; system: string }) => `${both.browser} on ${both.system}`,
): string {
  const [browser = '', system = ''] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([, sign]) => sign.test(userAgent))?.[0],
  );
  return browser && system ? inWords({ browser, system }) : browser || system;
}
