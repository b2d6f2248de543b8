// Recognises the host's credentials that support was given, by their hashes, with no I/O.
import type { CookiePlace } from './cookies.ts';
import { type Facts, markOf, TOKEN_LENGTH } from './facts.ts';
import { type Names, type Value, wholeNameOf } from './values.ts';

const MOST_PLACES = 200;

/** That one session was given a value. A token that was passed to `remember()` has no name. */
export interface Giving {
  session: string;
  name?: string;
}

export class Marks {
  /** The names under which support has ever been given something. */
  readonly names: Names = { cookies: [], headers: [] };

  readonly #givings = new Map<string, Giving[]>();
  readonly #lengths = new Set<number>();
  /** Those lengths at which a mark may have been made with a name. At the others, one hash settles it. */
  readonly #namedLengths = new Set<number>();
  readonly #shared = new Set<string>();
  readonly #places = new Map<string, CookiePlace>();
  /** Each session that was given anything, with the names of its cookies. */
  readonly #sessions = new Map<string, Set<string>>();

  get isEmpty(): boolean {
    return this.#givings.size === 0;
  }

  /** Adding the same facts again changes nothing. */
  add({ session = '', tokens = [], given = [], cookies = [], headers = [], shared = [] }: Facts): void {
    const own = this.cookiesOf(session);
    this.#sessions.set(session, own);
    for (const mark of tokens) this.#addGiving(mark, { session });
    for (const [name, mark] of given) this.#addGiving(mark, { session, name });
    for (const mark of shared) this.#shared.add(mark);
    for (const name of headers) if (!this.names.headers.includes(name)) this.names.headers.push(name);
    for (const place of cookies) {
      const name = wholeNameOf(place.name);
      if (!this.names.cookies.includes(name)) this.names.cookies.push(name);
      if (place.path && this.#places.size < MOST_PLACES)
        this.#places.set(`${name} ${place.path} ${place.domain}`, { ...place, name });
      own.add(name);
    }
  }

  /** The sessions that were given this value. Under a name where a visitor was given it too, it is nobody's. */
  find({ name, value }: Pick<Value, 'name' | 'value'>): Giving[] {
    if (!this.#lengths.has(value.length)) return [];
    const plain = this.#givings.get(markOf(value));
    if (!plain && !this.#namedLengths.has(value.length)) return [];
    const named = markOf(value, name);
    const givings = [...(plain ?? []), ...(this.#givings.get(named) ?? [])];
    if (givings.length === 0 || this.#shared.has(named)) return [];
    return givings.filter((each) => !each.name || !this.#shared.has(markOf(value, each.name)));
  }

  isShared({ name, value }: Value): boolean {
    return this.#shared.size > 0 && this.#shared.has(markOf(value, name));
  }

  isKnown(value: Value): boolean {
    return this.isShared(value) || this.find(value).length > 0;
  }

  /** Wherever the host has been seen to set this cookie, or another piece of it. */
  placesOf(name: string): CookiePlace[] {
    const places = [...this.#places.values()].filter((each) => each.name === wholeNameOf(name));
    return places.map((each) => ({ ...each, name }));
  }

  cookiesOf(session: string): Set<string> {
    return this.#sessions.get(session) ?? new Set();
  }

  hasGiven(session: string): boolean {
    return this.#sessions.has(session);
  }

  #addGiving(mark: string, giving: Giving): void {
    const known = this.#givings.get(mark) ?? [];
    if (known.some(({ session, name }) => session === giving.session && name === giving.name)) return;
    this.#givings.set(mark, [...known, giving]);
    const length = Number.parseInt(mark, 10);
    this.#lengths.add(length);
    // Release 1.1.0 also marked long values with a name. Its givings have none, so they look like tokens.
    if (length < TOKEN_LENGTH || !giving.name) this.#namedLengths.add(length);
  }
}
