import { sodiumReady } from '@trustedlogin-node/crypto';
import { type ClientApi, type Clock, createClientApi } from '@trustedlogin-node/protocol';
import { Background } from './background.ts';
import type { Logger } from './config/config.ts';
import type { Settings } from './config/settings.ts';
import { Credentials } from './credentials/credentials.ts';
import { Events, type Listeners } from './events.ts';
import type { SupportUser } from './host.ts';
import { type Ledger, openLedger } from './ledger/ledger.ts';
import { Watch } from './ledger/watch.ts';
import type { StoredDocument } from './stores/document.ts';
import type { AgentStore } from './stores/store.ts';
import { vendorOf } from './vendor.ts';

/** What every rule of the agent works with. */
export interface Context {
  settings: Settings;
  clock: Clock;
  log: Logger;
  background: Background;
  events: Events;
  store: AgentStore;
  ledger: StoredDocument<Ledger>;
  credentials: Credentials;
  saas: ClientApi;
  vendor: ReturnType<typeof vendorOf>;
  /** Grants that this process is clearing up after right now. */
  cleaning: Set<string>;
  /** Loads libsodium, which an idle agent does without. If it cannot, each use of it fails and is refused on its own. */
  ready(): Promise<void>;
  watch: Watch;
  /** When the SaaS was last asked about open sessions, and whether there were any. */
  vendorCheck: { at: number; running?: Promise<void>; anyOpen?: boolean };
  /** Support's requests that are under way, by their tag. */
  admitted: Map<string, { supportUser: SupportUser; line: string }>;
  /** For a mistake that every request would repeat. */
  warnOnce(kind: string, message: string): void;
}

/** Whichever store the settings hold now, since a hot reload may bring a new one. */
const following = (settings: { store: AgentStore }): AgentStore => ({
  get: (...args) => settings.store.get(...args),
  swap: (...args) => settings.store.swap(...args),
  append: (...args) => settings.store.append(...args),
  list: (...args) => settings.store.list(...args),
  drop: (...args) => settings.store.drop(...args),
  close: async () => settings.store.close?.(),
});

export function createContext(settings: Settings, log: Logger, listeners: Listeners): Context {
  const clock = settings.clock ?? (() => Date.now());
  const store = following(settings);
  const background = new Background(log);
  let loading: Promise<void> | undefined;
  const ledger = openLedger(store, settings);
  const credentials = new Credentials(store, settings.namespace, settings.credentials);
  credentials.hostSignsIn = settings.users !== undefined;
  const warned = new Set<string>();
  return {
    settings,
    clock,
    log,
    background,
    events: new Events(listeners, background),
    store,
    ledger,
    credentials,
    saas: createClientApi(settings),
    vendor: vendorOf(settings, clock),
    cleaning: new Set(),
    ready() {
      loading ??= background.run('Loading libsodium', sodiumReady);
      return loading;
    },
    watch: new Watch({ settings, clock }, ledger, credentials),
    vendorCheck: { at: 0 },
    admitted: new Map(),
    warnOnce(kind, message) {
      if (!warned.has(kind)) log.warn(message);
      warned.add(kind);
    },
  };
}
