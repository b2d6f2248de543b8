import type { RequestHead, ResponseHead } from '../host.ts';
import { FollowedLog } from '../stores/followed-log.ts';
import type { AgentStore } from '../stores/store.ts';
import { type CookiePlace, plainValue } from './cookies.ts';
import { type Facts, facts, markOf, TOKEN_LENGTH } from './facts.ts';
import { type Giving, Marks } from './marks.ts';
import { type Names, type Value, valuesGiven, valuesSent } from './values.ts';

/** More than a week's working hours give, at a new cookie every second. */
const KEPT_ENTRIES = 250_000;

const NONE: Names = { cookies: [], headers: [] };

/** One of support's values that a request carries. A host may give the same one to several sessions. */
export interface Held extends Value {
  givings: Giving[];
}

/** What the host has given to support, as every instance knows it. */
export class Credentials {
  /** Whether the host starts sessions of its own for support. */
  hostSignsIn = false;

  readonly marks = new Marks();
  readonly log: FollowedLog;

  constructor(
    store: AgentStore,
    namespace: string,
    public declared: Names | undefined,
  ) {
    this.log = new FollowedLog(store, `${namespace}:credentials`, KEPT_ENTRIES, (entry) =>
      this.marks.add(facts.parse(JSON.parse(entry))),
    );
  }

  /** The names under which whatever support is given is support's. */
  get names(): Names {
    return this.declared ?? (this.hostSignsIn ? this.marks.names : NONE);
  }

  /** Whether this host ever gives support credentials, so that the log has to be followed. */
  get areInUse(): boolean {
    return this.declared !== undefined || this.hostSignsIn || !this.marks.isEmpty;
  }

  declare({ cookies, headers }: Names): void {
    const known = this.declared ?? NONE;
    this.declared = {
      cookies: [...new Set([...known.cookies, ...cookies])],
      headers: [...new Set([...known.headers, ...headers])],
    };
  }

  /**
   * A token counts wherever it is. A value that was given counts under a declared name, and in a usual header
   * unless the host has said that it knows nobody by this request.
   */
  heldBy(request: RequestHead, hostKnowsNobody = false): Held[] {
    if (this.marks.isEmpty) return [];
    const held: Held[] = [];
    for (const value of valuesSent(this.declared ?? this.marks.names, request)) {
      const found = this.marks.find(value);
      if (found.length === 0) continue;
      const counts = value.declared || (value.in === 'header' && !hostKnowsNobody);
      const givings = found.filter(({ name }) => counts || name === undefined);
      if (givings.length > 0) held.push({ ...value, givings });
    }
    return held;
  }

  /** Holds in this process once it is stored. Nothing may be handed out before that. */
  async store(news: Facts): Promise<void> {
    await this.log.append(JSON.stringify(news));
    this.marks.add(news);
  }

  async rememberToken(session: string, token: string): Promise<void> {
    const value = plainValue(token);
    const isKnown = this.marks
      .find({ name: '', value })
      .some((each) => each.session === session && each.name === undefined);
    if (!isKnown) await this.store({ session, tokens: [markOf(value)] });
  }

  /** Gives a promise that resolves once they are stored, or nothing if all are known already. */
  remember(session: string, values: Value[], places: CookiePlace[]): Promise<void> | undefined {
    const isNews = (value: Value) =>
      !this.marks.isShared(value) &&
      !this.marks.find(value).some((each) => each.session === session && each.name === value.name);
    const news = values.filter(isNews);
    if (news.length === 0) return undefined;
    return this.store({
      session,
      given: news.map(({ name, value }) => [name, markOf(value, value.length < TOKEN_LENGTH ? name : '')]),
      cookies: places,
      headers: news.flatMap((each) => (each.in === 'header' && each.declared ? each.name : [])),
    });
  }

  /** Notes values of support's that a visitor is given too. That applies here at once, even if the store is down. */
  noteShared(request: RequestHead, head: ResponseHead): Promise<void> | undefined {
    const given = valuesGiven(this.declared ?? this.marks.names, head);
    const shared = given.filter((value) => this.marks.find(value).length > 0);
    // If the request carried the value, the host is only renewing it, which is not sharing.
    if (shared.length === 0 || this.heldBy(request).length > 0) return undefined;
    const news = { shared: shared.map(({ name, value }) => markOf(value, name)) };
    this.marks.add(news);
    return this.store(news);
  }
}
