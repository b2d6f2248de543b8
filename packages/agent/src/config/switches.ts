const isOn = (name: string): boolean => !/^(|0|false|no|off)$/i.test(process.env[name]?.trim() ?? '');

const suffixOf = (namespace: string): string => namespace.toUpperCase().replaceAll('-', '_');

/** The environment variable that switches this agent off, if one does. */
export const disablingVariable = (namespace: string): string | undefined =>
  ['TRUSTEDLOGIN_DISABLE', `TRUSTEDLOGIN_DISABLE_${suffixOf(namespace)}`].find(isOn);

export const isLockdownOff = (namespace: string): boolean =>
  isOn(`TRUSTEDLOGIN_TESTING_${suffixOf(namespace)}`);

/** Next.js runs a site's modules while it builds them, often without the site's settings. */
export const isBuilding = (): boolean => process.env.NEXT_PHASE === 'phase-production-build';
