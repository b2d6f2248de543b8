import { sha256Hex } from '@trustedlogin-node/crypto';
import { parse, type SerializeOptions, serialize } from 'cookie';
import type { Settings } from '../config/settings.ts';
import type { RequestHead } from '../host.ts';

/** One of the agent's cookies, by default for its own pages alone. With no token, it is cleared. */
export const cookieHeader = (
  { basePath, origin }: Settings,
  name: string,
  token: string,
  options?: SerializeOptions,
): string =>
  serialize(name, token, {
    path: basePath,
    httpOnly: true,
    sameSite: 'lax',
    secure: origin.startsWith('https:'),
    ...(token ? {} : { maxAge: 0 }),
    ...options,
  });

/** Only its hash is ever stored. */
export function cookieHashOf({ headers }: RequestHead, name: string): string | undefined {
  const header = headers.get('cookie');
  const token = header?.includes(name) && parse(header)[name];
  return token ? sha256Hex(token) : undefined;
}
