import { sodiumReady } from '@trustedlogin-node/crypto';
import { type ClientApi, type Clock, createClientApi } from '@trustedlogin-node/protocol';
import { Background } from './background.ts';
import type { Logger } from './config/config.ts';
import type { Settings } from './config/settings.ts';
import type { wordsOf } from './config/words.ts';
import { Credentials } from './credentials/credentials.ts';
import { Events, type Listeners } from './events.ts';
import type { SupportUser, Tenant } from './host.ts';
import type { AgentStore } from './stores/store.ts';
import { type Scope, Scopes } from './tenants/scopes.ts';
import { Watch } from './tenants/watch.ts';
import { vendorOf } from './vendor.ts';

/** What every rule of the agent works with. Its ledger is one tenant's, or that of a site without tenants. */
export interface Context extends Scope {
  tenant?: Tenant;
  /** The reader's language, which `settings` then has too. */
  words?: ReturnType<typeof wordsOf>;
  /** The context that is no tenant's. */
  site: Context;
  scopes: Scopes;
  /** Whether a bridge has a `tenantOf` hook. */
  host: { hasTenants: boolean };
  settings: Settings;
  clock: Clock;
  log: Logger;
  background: Background;
  events: Events;
  store: AgentStore;
  credentials: Credentials;
  saas: ClientApi;
  vendor: ReturnType<typeof vendorOf>;
  /** Grants that this process is clearing up after right now. */
  cleaning: Set<string>;
  /** Loads libsodium, which an idle agent does without. If it cannot, each use of it fails and is refused on its own. */
  ready(): Promise<void>;
  watch: Watch;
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
  const credentials = new Credentials(store, settings.namespace, settings.credentials);
  credentials.hostSignsIn = settings.users !== undefined;
  const scopes = new Scopes({ settings, clock }, store, credentials);
  const warned = new Set<string>();
  const site: Context = {
    ...scopes.site,
    get site() {
      return site;
    },
    scopes,
    host: { hasTenants: false },
    settings,
    clock,
    log,
    background,
    events: new Events(listeners, background),
    store,
    credentials,
    saas: createClientApi(settings),
    vendor: vendorOf(settings, clock),
    cleaning: new Set(),
    ready() {
      loading ??= background.run('Loading libsodium', sodiumReady);
      return loading;
    },
    watch: new Watch(scopes, credentials),
    admitted: new Map(),
    warnOnce(kind, message) {
      if (!warned.has(kind)) log.warn(message);
      warned.add(kind);
    },
  };
  return site;
}
