import { type ClientApi, type Clock, createClientApi } from '@trustedlogin-node/protocol';
import { Background } from './background.ts';
import type { Logger } from './config/config.ts';
import type { Settings } from './config/settings.ts';
import { Events } from './events.ts';
import { type Ledger, openLedger } from './grants/ledger.ts';
import { vendorKeySource } from './grants/vendor-key.ts';
import type { StoredDocument } from './stores/document.ts';
import { sqliteStore } from './stores/sql-store.ts';
import type { AgentStore } from './stores/store.ts';

/** What every rule of the agent works with. */
export interface Context {
  settings: Settings;
  clock: Clock;
  log: Logger;
  background: Background;
  events: Events;
  store: AgentStore;
  ledger: StoredDocument<Ledger>;
  saas: ClientApi;
  vendorKey(): Promise<string>;
  /** Grants that this process is clearing up after right now. */
  cleaning: Set<string>;
}

export function createContext(settings: Settings, log: Logger): Context {
  const clock = settings.clock ?? (() => Date.now());
  const store = settings.store ?? sqliteStore();
  const background = new Background(log);
  return {
    settings,
    clock,
    log,
    background,
    events: new Events(background),
    store,
    ledger: openLedger(store, settings.namespace),
    saas: createClientApi(settings),
    vendorKey: vendorKeySource(settings, clock),
    cleaning: new Set(),
  };
}
