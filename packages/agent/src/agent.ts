import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { SCRIPT } from '@trustedlogin-node/ui';
import { safeLogger } from './background.ts';
import { type AgentBridge, bridgeOf, type FormerMembers, INERT_BRIDGE, withFormerMembers } from './bridge.ts';
import type { AgentConfig } from './config/config.ts';
import { readSettings } from './config/settings.ts';
import { isBuilding } from './config/switches.ts';
import { type Context, createContext } from './context.ts';
import { type Control, controlOf, INERT_CONTROL } from './control.ts';
import type { AgentEvents, Listener, Listeners } from './events.ts';
import type { AnyHeaders, HostHooks, LookUp, LookUpAnswer, SiteUser, SupportUser, Tenant } from './host.ts';
import { share } from './registry.ts';
import { identify } from './sessions/identify.ts';
import { lookUp } from './sessions/look-up.ts';
import { placeOf } from './stores/place.ts';
import { sweep } from './sweep.ts';

const SWEEP_MS = 15 * SECOND_MS;

/** No method throws or rejects. Hosts normally use it through a bridge. */
export interface Agent extends Control, FormerMembers {
  /** False if the configuration is invalid or switched off. The agent then does nothing at all. */
  readonly enabled: boolean;
  /** The grant page's path, to link to. Empty if the agent is not enabled. */
  readonly grantPath: string;
  /** For a script tag that shows support a floating banner, and everyone else nothing. */
  readonly bannerPath: string;
  /** The script of an embedded panel, for a host that loads it itself. */
  readonly panelScriptPath: string;
  readonly siteUrl: string;
  /**
   * Who the support user is, if the headers are those of an open session and `tenantOf` names no other tenant.
   * Asking records and changes nothing.
   */
  supportUserOf(headers: AnyHeaders, hooks?: Pick<HostHooks<[]>, 'tenantOf'>): Promise<SupportUser | null>;
  /** The same for a token or a grant that no bridge sees, as in a socket's first message. This use is put on record. */
  lookUp(question: LookUp): Promise<LookUpAnswer>;
  /** Listens for an event, and gives a function that stops listening. */
  on<Name extends keyof AgentEvents>(name: Name, listener: Listener<Name>): () => void;
  /** The grant page as HTML for one of the host's own pages; empty for anyone who may not grant. */
  renderPanel(request: PanelRequest): Promise<string>;
  /**
   * Ends expired access and sessions that the vendor has ended, and retries what is owed to the SaaS and the
   * store. A timer does this too, where timers run.
   */
  sweep(): Promise<void>;
  /** Waits for work in the background, and closes the store. */
  close(): Promise<void>;
  /** For whoever writes a bridge to a framework. */
  readonly bridge: AgentBridge;
}

export interface PanelRequest {
  user: SiteUser | null | undefined;
  /** The request's `Cookie` header, by which a support user is recognised and shown nothing. */
  cookie: string | null | undefined;
  /** The request's `Accept-Language` header, for an agent whose `locale` is `auto`. */
  acceptLanguage?: string | null;
  /** The path of the host's page, to come back to after each action. */
  returnTo: string;
  ref?: string;
  /** On a site with tenants: whose panel it is. `tenantOf` must give the same for the panel's forms. */
  tenant?: Tenant | null;
  /** Where those forms go, if `tenantOf` reads the path: the tenant's own path, and then `agent.grantPath`. */
  grantPath?: string;
  /** For the panel's stylesheet and script, under a Content Security Policy of nonces. */
  nonce?: string;
  /** `false` leaves out the script tag, for a host that loads `panelScriptPath` itself. */
  script?: boolean;
}

const INERT: Agent = withFormerMembers<Omit<Agent, keyof FormerMembers>>({
  enabled: false,
  grantPath: '',
  bannerPath: '',
  panelScriptPath: '',
  siteUrl: '',
  supportUserOf: async () => null,
  lookUp: async () => ({ state: 'none' }),
  on: () => () => {},
  renderPanel: async () => '',
  sweep: async () => {},
  close: async () => {},
  ...INERT_CONTROL,
  bridge: INERT_BRIDGE,
});

async function panelFor(
  context: Context,
  { user, cookie, acceptLanguage, returnTo, ref = '', tenant, grantPath, ...options }: PanelRequest,
): Promise<string> {
  const { renderPanel } = await import('./routes.ts');
  const headers = new Map([
    ['cookie', cookie],
    ['accept-language', acceptLanguage],
  ]);
  return renderPanel(
    {
      context,
      request: {
        method: 'GET',
        url: returnTo,
        headers: { get: (name) => headers.get(name)?.toString() ?? null },
      },
      visit: { currentUser: () => user, tenantOf: () => tenant },
      basePath: grantPath,
      params: new URLSearchParams({ return_to: returnTo, ref }),
    },
    options,
  );
}

function start(context: Context, listeners: Listeners, release: () => boolean): Agent {
  const { settings, background, log, scopes, watch, ready } = context;
  const runSweep = () => sweep(context);
  // Expiry is read from the store each time: a timer could not span 30 days, a restart or an extension.
  const timers = isBuilding()
    ? []
    : [setTimeout(runSweep, 0).unref(), setInterval(runSweep, SWEEP_MS).unref()];
  if (!isBuilding()) watch.start();

  return withFormerMembers<Omit<Agent, keyof FormerMembers>>({
    enabled: true,
    grantPath: settings.basePath,
    bannerPath: `${settings.basePath}/banner.js`,
    get panelScriptPath() {
      return settings.basePath + SCRIPT.path;
    },
    siteUrl: settings.siteUrl,
    supportUserOf: (headers, hooks) =>
      identify(context, headers, hooks).catch((error) => {
        log.error(`The support user could not be looked up. ${messageOf(error)}`);
        return null;
      }),
    lookUp: (question) => lookUp(context, question),
    on: (name, listener) => listeners.add(name, listener),
    renderPanel: (request) =>
      ready()
        .then(() => panelFor(context, request))
        .catch((error) => {
          log.error(`The grant panel could not be shown. ${messageOf(error)}`);
          return '';
        }),
    sweep: runSweep,
    async close() {
      if (!release()) return background.idle();
      timers.forEach(clearTimeout);
      watch.stop();
      await background.idle();
      for (const { ledger } of [scopes.site, ...scopes.busy()])
        if (ledger.hasUnsaved) await background.run('Storing what has ended', () => ledger.save());
      await background.run('Closing the store', () => context.store.close?.());
    },
    ...controlOf(context),
    bridge: bridgeOf(context),
  });
}

/**
 * With an invalid or disabled configuration this logs why and gives an inert agent, unless `strict` is set.
 * Called again with the same configuration, it gives the same agent, with the newer hooks.
 */
export function createAgent(config: AgentConfig): Agent {
  try {
    const settings = readSettings(config);
    return share(settings, (listeners, release) => ({
      agent: start(
        createContext(
          settings,
          safeLogger(() => settings.logger),
          listeners,
        ),
        listeners,
        release,
      ),
      renew({ users = settings.users, diagnostics, logger, notify, licenseKey, metaData, store }) {
        Object.assign(settings, { users, diagnostics, logger, notify, licenseKey, metaData });
        // The earlier pool may have been ended. An SQLite file is open already.
        if (!placeOf(store)?.startsWith('sqlite')) settings.store = store;
      },
    }));
  } catch (error) {
    if (config?.strict) throw error;
    if (!isBuilding()) safeLogger(() => config?.logger).error(messageOf(error));
    return INERT;
  }
}
