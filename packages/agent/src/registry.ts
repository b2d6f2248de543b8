// Hot reload and split bundles run `createAgent` again and again, each time in a fresh copy of this module.
import type { Settings } from './config/settings.ts';
import { Listeners } from './events.ts';
import { placeOf } from './stores/place.ts';

/** An agent that is in use, and how to give it the hooks of a later call. */
export interface Running<Agent> {
  agent: Agent;
  renew(settings: Settings): void;
}

interface Site {
  listeners: Listeners;
  running: Set<Running<unknown> & { settings: Settings; identity: string; holders: number }>;
}

/** The number is the shape of what is kept here, which another version in the same process must agree on. */
const KEY = Symbol.for('trustedlogin.sites.2');

function sites(): Map<string, Site> {
  const global = globalThis as { [KEY]?: Map<string, Site> };
  global[KEY] ??= new Map();
  return global[KEY];
}

const identityOf = ({ store: _store, logger: _logger, users, ...data }: Settings): string =>
  JSON.stringify([data, [...data.capabilityLabels], users !== undefined]);

const isSameStore = (a: Settings, b: Settings): boolean =>
  a.store === b.store || (placeOf(a.store) !== undefined && placeOf(a.store) === placeOf(b.store));

/**
 * Gives the agent that already runs with this configuration, or else a new one. Agents of one namespace and
 * address share their listeners either way. `release` says whether its caller was the last to hold the agent.
 */
export function share<Agent>(
  settings: Settings,
  start: (listeners: Listeners, release: () => boolean) => Running<Agent>,
): Agent {
  const name = `${settings.namespace} ${settings.siteUrl}`;
  const site = sites().get(name) ?? { listeners: new Listeners(), running: new Set() };
  sites().set(name, site);
  site.listeners.nextGeneration();

  const identity = identityOf(settings);
  const same = [...site.running].find(
    (each) =>
      each.identity === identity &&
      each.settings.clock === settings.clock &&
      isSameStore(each.settings, settings),
  );
  if (same) {
    same.holders++;
    same.renew(settings);
    return same.agent as Agent;
  }
  const release = () => {
    if (--entry.holders > 0) return false;
    site.running.delete(entry);
    if (site.running.size === 0 && sites().get(name) === site) sites().delete(name);
    return true;
  };
  const entry = { ...start(site.listeners, release), settings, identity, holders: 1 };
  site.running.add(entry);
  return entry.agent;
}
