// Recognises the host's credentials that support was given, by their hashes, with no I/O.
import { sha256Url } from '@trustedlogin-node/crypto';
import type { RequestHead } from '../host.ts';
import type { Issued, Ledger } from '../ledger/ledger.ts';
import { pairsOf, plainValue } from './set-cookie.ts';

/** Where hosts take a token, beside cookies and the query. */
export const TOKEN_HEADERS = [
  'authorization',
  'x-auth-token',
  'x-access-token',
  'x-api-key',
  'sec-websocket-protocol',
];

/** With a name, the value counts under that name alone. The length spares hashing most of what visitors send. */
export const markOf = (value: string, name = ''): string =>
  `${value.length}:${sha256Url(`${name}=${value}`).slice(0, 22)}`;

/** A remembered credential that a request carries. Hosts may hand the same one to several sessions. */
export interface Held {
  mark: string;
  issued: Issued[];
  /** Its name, if it came as a cookie. */
  cookie?: string;
}

class MarkIndex {
  readonly #issued = new Map<string, Issued[]>();
  readonly #lengths = new Set<number>();

  constructor({ issued }: Ledger) {
    for (const each of issued) {
      for (const mark of each.marks) {
        this.#issued.set(mark, [...(this.#issued.get(mark) ?? []), each]);
        this.#lengths.add(Number.parseInt(mark, 10));
      }
    }
  }

  get isEmpty(): boolean {
    return this.#issued.size === 0;
  }

  find(name: string, value: string): Held[] {
    if (!this.#lengths.has(value.length)) return [];
    return [markOf(value), markOf(value, name)].flatMap((mark) => {
      const issued = this.#issued.get(mark);
      return issued ? { mark, issued } : [];
    });
  }

  heldBy({ url, headers }: RequestHead): Held[] {
    if (this.isEmpty) return [];
    const cookies = pairsOf(headers.get('cookie')).flatMap(([name, value]) =>
      this.find(name, plainValue(value)).map((held) => ({ ...held, cookie: name })),
    );
    const tokens = TOKEN_HEADERS.flatMap((name) =>
      (headers.get(name)?.split(/[\s,]+/) ?? []).flatMap((word) => this.find(name, plainValue(word))),
    );
    const query = url.includes('?') ? [...new URLSearchParams(url.slice(url.indexOf('?'))).values()] : [];
    return [...cookies, ...tokens, ...query.flatMap((value) => this.find('?', value))];
  }
}

const indexes = new WeakMap<Ledger, MarkIndex>();

export function marksIn(ledger: Ledger): MarkIndex {
  const index = indexes.get(ledger) ?? new MarkIndex(ledger);
  indexes.set(ledger, index);
  return index;
}
