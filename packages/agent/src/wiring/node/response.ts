import type { ServerResponse } from 'node:http';
import type { ResponseWatch } from '../../host.ts';
import { type EditableHead, editHead, editsHead } from '../edit-head.ts';
import { deferStream, holdBack } from './hold-back.ts';

type Method = (...args: unknown[]) => ServerResponse;

/** Shared by all bundles, as `noteOn` would be, which is too slow for every visitor's answer. */
const WATCHES = Symbol.for('trustedlogin.watches');

const listOf = (value: unknown): string[] => (value === undefined ? [] : [value].flat().map(String));

const headersAmong = (args: unknown[]): object => args.find((each) => typeof each === 'object') ?? {};

/** `writeHead` takes its headers as an object, as pairs or as one flat list. */
function headersIn(args: unknown[]): Map<string, string[]> {
  const given = headersAmong(args);
  const flat: unknown[] =
    Array.isArray(given) && !Array.isArray(given[0])
      ? given
      : (Array.isArray(given) ? given : Object.entries(given)).flat();
  const headers = new Map<string, string[]>();
  for (let at = 0; at < flat.length; at += 2) {
    const name = String(flat[at]).toLowerCase();
    headers.set(name, [...(headers.get(name) ?? []), ...listOf(flat[at + 1])]);
  }
  return headers;
}

/** With `users`, every answer of the host's is asked for its cookies. Few have any, so that case is quick. */
function headerIn(args: unknown[], name: string): string[] {
  const given = headersAmong(args);
  const mayHave = Array.isArray(given) || Object.keys(given).some((each) => each.toLowerCase() === name);
  return (mayHave && headersIn(args).get(name)) || [];
}

function headOf(res: ServerResponse, args: unknown[]): EditableHead {
  const values = (name: string) => (res.hasHeader(name) ? listOf(res.getHeader(name)) : headerIn(args, name));
  return {
    status: Number(args[0]),
    headers: { get: (name) => values(name).join(', ') || null, getSetCookie: () => values('set-cookie') },
    names: () => res.getHeaderNames(),
    set: (name, list) =>
      list.length > 0
        ? res.setHeader(name, list.length === 1 ? String(list[0]) : list)
        : res.removeHeader(name),
  };
}

/** Session middleware sets its cookies from within `writeHead`, some of it past any `setHeader` of ours. */
function beforeHeadIsFixed(res: ServerResponse, edit: () => void): void {
  const inner = res as { _storeHeader?: Method };
  const storeHeader = inner._storeHeader;
  if (!storeHeader) return;
  // Node then keeps all headers in the one object that it is about to write.
  if (res.getHeaderNames().length === 0) res.setHeader('set-cookie', []);
  inner._storeHeader = (...args) => {
    edit();
    return storeHeader.apply(res, args);
  };
}

/** Gives the function that sends the headers of HTTP/2, which are still held. */
function writeEdited(res: ServerResponse, writeHead: Method, given: unknown[], watches: ResponseWatch[]) {
  const args = given.filter((each) => typeof each !== 'object');
  const head = headOf(res, args);
  const edit = () => {
    for (const watch of watches) editHead(head, watch);
  };
  for (const [name, values] of headersIn(given)) head.set(name, values);
  // Now too, for a runtime that has neither of the later moments.
  edit();
  beforeHeadIsFixed(res, edit);
  const deferred = deferStream(res);
  writeHead.apply(res, args);
  if (deferred) edit();
  return deferred;
}

/** Returned, not assigned here: V8 puts a function that is assigned to a property in old memory, and with it the request. */
function watchingWriteHead(res: ServerResponse, watches: ResponseWatch[]): Method {
  const writeHead = res.writeHead as Method;
  let written = false;
  return (...given: unknown[]) => {
    if (res.headersSent) return writeHead.apply(res, given);
    // While HTTP/2's headers are held back, each write asks for them again.
    if (written) return res;
    const edits = watches.some(editsHead);
    const deferred = edits ? writeEdited(res, writeHead, given, watches) : void writeHead.apply(res, given);
    written = deferred !== undefined;
    const head = headOf(res, edits ? [res.statusCode] : given);
    const stored = watches.map((watch) => watch.onHead?.(head)).filter(Boolean);
    if (stored.length > 0) holdBack(res, Promise.all(stored), deferred);
    else deferred?.();
    return res;
  };
}

/** Steps in as the headers are written, the one moment when every middleware has set its own. */
export function watchResponse(res: ServerResponse, watch: ResponseWatch): void {
  const watched: ServerResponse & { [WATCHES]?: ResponseWatch[] } = res;
  if (!watched[WATCHES]) {
    watched[WATCHES] = [];
    res.writeHead = watchingWriteHead(res, watched[WATCHES]);
  }
  watched[WATCHES].push(watch);
}
