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

export function cookieValueOf({ headers }: RequestHead, name: string): string | undefined {
  const header = headers.get('cookie');
  return (header?.includes(name) && parse(header)[name]) || undefined;
}

/** Only its hash is ever stored. */
export function cookieHashOf(request: RequestHead, name: string): string | undefined {
  const token = cookieValueOf(request, name);
  return token && sha256Hex(token);
}
