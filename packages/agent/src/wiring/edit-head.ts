// Does to an answer's headers what the agent asked for, whichever kind of object holds them.
import type { ResponseHead, ResponseWatch } from '../host.ts';
import { isSharedCacheHeader, privateCacheControl } from './cache.ts';

export interface EditableHead extends ResponseHead {
  names(): string[];
  /** With no values, the header goes. */
  set(name: string, values: string[]): void;
}

export const editsHead = (watch: ResponseWatch): boolean =>
  Boolean(watch.private || watch.editCookies || watch.cookies?.length || watch.dropHeaders?.length);

/** Doing it twice is the same as once. */
export function editHead(head: EditableHead, watch: ResponseWatch): void {
  const own = head.headers.getSetCookie();
  const cookies = [...new Set([...(watch.editCookies?.(head) ?? own), ...(watch.cookies ?? [])])];
  if (cookies.join('\n') !== own.join('\n')) head.set('set-cookie', cookies);
  for (const name of watch.dropHeaders ?? []) head.set(name, []);
  if (!watch.private) return;
  for (const name of head.names().filter(isSharedCacheHeader)) head.set(name, []);
  head.set('cache-control', [privateCacheControl(head.headers.get('cache-control'))]);
}
