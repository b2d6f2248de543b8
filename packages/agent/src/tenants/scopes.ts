import type { Settings } from '../config/settings.ts';
import type { Credentials } from '../credentials/credentials.ts';
import { dueOf } from '../ledger/due.ts';
import type { Here, Ledger } from '../ledger/ledger.ts';
import { openLedger, openTenantLedger } from '../ledger/open.ts';
import { Signals } from '../ledger/signals.ts';
import type { StoredDocument } from '../stores/document.ts';
import type { AgentStore } from '../stores/store.ts';
import { storeKeyOf } from '../tenant-key.ts';
import { Schedule } from './schedule.ts';

/** How many idle tenants stay in memory. */
const MOST_IDLE = 1000;

/** What a process holds of one tenant, or of a site without tenants. */
export interface Scope {
  /** The tenant's key, from `keyOf`. Empty for a site without tenants. */
  key: string;
  ledger: StoredDocument<Ledger>;
  signals: Signals;
  /** When the SaaS was last asked about open sessions, and whether there were any. */
  vendorCheck: { at: number; running?: Promise<void>; anyOpen?: boolean };
}

const isBusy = ({ signals, ledger }: Scope) => signals.anyOpen || ledger.hasUnsaved;

export class Scopes {
  /** The site's own, which is all that a site without tenants has. */
  readonly site: Scope;
  readonly schedule: Schedule;

  readonly #busy = new Set<Scope>();
  readonly #busyByKey = new Map<string, Scope>();
  readonly #recent = new Map<string, Scope>();

  constructor(
    private readonly here: Here & { settings: Settings },
    private readonly store: AgentStore,
    credentials: Credentials,
  ) {
    this.schedule = new Schedule(store, here.settings.namespace, here.clock);
    this.site = this.#scopeOf('', openLedger(store, here.settings), ({ earlier = [] }) => {
      for (const each of earlier) credentials.marks.add(each);
    });
  }

  /** Whether anything of a tenant's has ever been stored, as far as this process knows. */
  get holdsTenantLedgers(): boolean {
    return this.site.ledger.known?.hasTenants === true;
  }

  get(key: string): Scope {
    if (!key) return this.site;
    const scope = this.#busyByKey.get(key) ?? this.#recent.get(key) ?? this.#open(key);
    this.#recent.delete(key);
    this.#recent.set(key, scope);
    for (const [oldest] of this.#recent) {
      if (this.#recent.size <= MOST_IDLE) break;
      this.#recent.delete(oldest);
    }
    return scope;
  }

  /** The tenants with an open session or an unsaved change. One stays until the vendor has heard that nobody is in. */
  busy(): Scope[] {
    for (const scope of this.#busy) {
      if (isBusy(scope) || scope.vendorCheck.anyOpen) continue;
      this.#busy.delete(scope);
      if (this.#busyByKey.get(scope.key) === scope) this.#busyByKey.delete(scope.key);
    }
    return [...this.#busy];
  }

  #open(key: string): Scope {
    const { store, schedule } = this;
    const dueIn = (stored: string | undefined) => (stored ? dueOf(JSON.parse(stored)) : undefined);
    const swap: AgentStore['swap'] = async (name, expected, next) => {
      if (!this.holdsTenantLedgers)
        await this.site.ledger.update((ledger) => Object.assign(ledger, { hasTenants: true }));
      return schedule.around(key, dueIn(expected), dueIn(next), () => store.swap(name, expected, next));
    };
    const ledger = openTenantLedger(
      { get: store.get, swap },
      storeKeyOf(this.here.settings.namespace, key, 'grants'),
    );
    const scope = this.#scopeOf(key, ledger, () => {
      if (!isBusy(scope)) return;
      // A request under way may still hold a scope that was dropped, so one key can have two.
      this.#busy.add(scope);
      this.#busyByKey.set(key, scope);
    });
    return scope;
  }

  #scopeOf(key: string, ledger: Scope['ledger'], onChange: (ledger: Ledger) => void): Scope {
    const signals = new Signals(this.here, ledger);
    ledger.onChange = (value) => {
      onChange(value);
      signals.abortEnded();
    };
    return { key, ledger, signals, vendorCheck: { at: 0 } };
  }
}
