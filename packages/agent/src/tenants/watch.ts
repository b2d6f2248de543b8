import { SECOND_MS, within } from '@trustedlogin-node/protocol';
import type { Credentials } from '../credentials/credentials.ts';
import type { Scope, Scopes } from './scopes.ts';

/** Their sum stays under the three seconds in which a revocation must reach every instance. */
const EVERY_MS = SECOND_MS;
const PATIENCE_MS = 1.5 * SECOND_MS;

/** How long after its first request a process may hold visitors for its first look at the store. */
const FIRST_LOOK_MS = 2 * SECOND_MS;

/** Follows the store in the background, so that visitors cost no read and open connections hear of their end. */
export class Watch {
  readonly #saving = new Set<Scope>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #firstLook: Promise<void> | undefined;
  #failing = false;

  constructor(
    private readonly scopes: Scopes,
    private readonly credentials: Credentials,
  ) {}

  /** Until this is true, the process cannot recognise the credentials that the host has given to support. */
  get hasLooked(): boolean {
    return this.scopes.site.ledger.known !== undefined && this.credentials.log.isLoaded;
  }

  start(): void {
    this.#timer = setInterval(() => {
      const all = this.#all();
      for (const scope of all) {
        scope.signals.abortEnded();
        this.#save(scope);
      }
      if (this.credentials.areInUse || all.some(({ signals }) => signals.anyOpen)) this.#look();
    }, EVERY_MS).unref();
  }

  /** Support's open connections are cut too, since a revocation would no longer be noticed. */
  stop(): void {
    clearInterval(this.#timer);
    for (const { signals } of this.#all()) signals.abortAll();
  }

  /** Learns what other instances have learnt of the host's credentials. */
  async catchUp(): Promise<void> {
    if (!this.hasLooked) await this.review();
    else if (this.credentials.areInUse) await this.credentials.log.catchUp();
  }

  /** The slower read of the timer and the sweep, which also finds what was committed late. */
  async review(): Promise<void> {
    const { site, schedule } = this.scopes;
    // The ledger first, since marks move from there to the log.
    await site.ledger.read();
    await this.credentials.log.review();
    const tenants = this.scopes.busy();
    if (tenants.length === 0) return;
    await schedule.changes.review();
    const changed = tenants.filter(({ key }) => schedule.hasNews(key));
    // One tenant's damaged ledger must not cut the others off.
    await Promise.all(changed.map(({ ledger, signals }) => ledger.read().catch(() => signals.abortAll())));
  }

  /** Visitors wait for it only in the process's first moments. */
  firstLook(): Promise<void> {
    this.#firstLook ??= within(FIRST_LOOK_MS, 'The store', () => this.review()).catch(() => {});
    return this.#firstLook;
  }

  /** Never rejects, and does not wait for a store that failed last time. */
  async lookBriefly(ms: number): Promise<void> {
    if (!this.#failing) await within(ms, 'The store', () => this.#look()).catch(() => {});
  }

  #all(): Scope[] {
    return [this.scopes.site, ...this.scopes.busy()];
  }

  #look(): Promise<void> {
    this.#looking ??= within(PATIENCE_MS, 'The store', () => this.review())
      .then(
        () => false,
        () => true,
      )
      .then((failing) => {
        this.#failing = failing;
        this.#looking = undefined;
        // A revocation elsewhere would now go unseen.
        if (failing) for (const { signals } of this.#all()) signals.abortAll();
      });
    return this.#looking;
  }

  async #save(scope: Scope): Promise<void> {
    if (this.#saving.has(scope) || !scope.ledger.hasUnsaved) return;
    this.#saving.add(scope);
    // Whoever made the change has logged its first failure.
    await scope.ledger.save().catch(() => {});
    this.#saving.delete(scope);
  }
}
