import {
  cut,
  fetchEnvelopeSigningKey,
  localPath,
  messageOf,
  parseUrl,
  RemoteError,
  TEXT_LENGTHS,
  within,
} from '@trustedlogin-node/protocol';
import { callHook } from '../call-hook.ts';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import { isRevocationUnsaved } from '../grants/end.ts';
import type { Tenant } from '../host.ts';
import type { Ledger, LoginRequest, StoredSession } from '../ledger/ledger.ts';
import {
  type Grant,
  grantsElsewhere,
  history,
  liveGrant,
  openSessions,
  shortIdOf,
} from '../ledger/ledger.ts';
import { postedOf, siteKeyOf } from '../ledger/site-key.ts';
import { lockedUntil } from '../lockdown.ts';
import { unansweredIn, unusedIn } from '../sessions/approvals.ts';
import type { AdminExchange } from './access.ts';

const PROBE_MS = 3000;

/** What the panel's forms carry from one page to the next. */
export type Carried = {
  ref?: string;
  /** The opener of the popup; only ever one of the vendor's origins. */
  origin?: string;
  /** The host's page that embeds the panel; only ever a path on this site. */
  return_to?: string;
};

export interface PanelModel {
  settings: Settings;
  tenant?: Tenant;
  now: number;
  carried: Carried;
  history: Grant[];
  live?: Grant;
  elsewhere: Grant[];
  revocationUnsaved: boolean;
  accessKey?: string;
  /** The live grant is in the vendor's inbox. */
  told?: boolean;
  sessions: StoredSession[];
  requests: LoginRequest[];
  approvals: LoginRequest[];
  lockedUntil?: number;
  offer?: Probed & { diagnostics: string };
}

interface Probed {
  /** Why granting is likely to fail. */
  trouble?: 'vendor_unreachable' | 'key_mismatch';
  sealed: boolean;
}

/** Changes when someone asks, enters or leaves. */
export const changeMarkOf = (context: Context, ledger: Ledger): string =>
  [unansweredIn(context, ledger), unusedIn(context, ledger), openSessions(context, ledger)]
    .map((list) => list.map(shortIdOf).join())
    .join(';');

export function carriedOf(settings: Settings, params: URLSearchParams): Carried {
  const claimed = params.get('origin');
  const origin = claimed ? parseUrl(claimed)?.origin : undefined;
  return {
    ref: cut(params.get('ref')?.trim() ?? '', TEXT_LENGTHS.ref) || undefined,
    origin: settings.vendorUrls.some((url) => new URL(url).origin === origin) ? origin : undefined,
    return_to: localPath.safeParse(params.get('return_to')).data,
  };
}

async function probeVendor(context: Context): Promise<Probed> {
  // Any answer short of a server error will do: another SaaS need not have this route.
  const saasAnswers = () =>
    fetchEnvelopeSigningKey(context.settings.saasUrl).catch((error) => {
      if (!(error instanceof RemoteError && Number(error.status) < 500)) throw error;
    });
  let sealed = false;
  const vendorAnswers = async () => {
    sealed = (await context.vendor.key()).takesNotices;
  };
  try {
    await within(PROBE_MS, 'Reaching the vendor', () => Promise.all([vendorAnswers(), saasAnswers()]));
    return { sealed };
  } catch (error) {
    context.log.warn(messageOf(error));
    const isMismatch = error instanceof AgentError && error.code === 'key_mismatch';
    return { sealed, trouble: isMismatch ? 'key_mismatch' : 'vendor_unreachable' };
  }
}

async function collectDiagnostics({ settings, log, tenant }: Context): Promise<string> {
  if (!settings.offerDiagnostics) return '';
  const own = await callHook('diagnostics', () => settings.diagnostics?.(tenant)).catch((error) => {
    log.warn(`The diagnostics hook failed. ${messageOf(error)}`);
  });
  const facts = {
    Site: settings.siteUrl,
    Node: process.version,
    Platform: `${process.platform} ${process.arch}`,
    ...own,
  };
  const lines = Object.entries(facts).map(([name, value]) => `${name}: ${value}`);
  return cut(lines.join('\n'), TEXT_LENGTHS.diagnostics);
}

export async function loadPanel({ context, ledger, params }: AdminExchange): Promise<PanelModel> {
  const { settings } = context;
  const now = context.clock();
  const live = liveGrant(context, ledger);
  const model = {
    settings,
    tenant: context.tenant,
    now,
    live,
    carried: carriedOf(settings, params),
    history: history(context, ledger),
    elsewhere: grantsElsewhere(context, ledger),
    revocationUnsaved: isRevocationUnsaved(context),
    sessions: openSessions(context, ledger),
    requests: unansweredIn(context, ledger),
    approvals: unusedIn(context, ledger),
    lockedUntil: await lockedUntil(context),
  };
  if (live) {
    const told = live.notice !== undefined && (await context.vendor.hasListed(live.secretId));
    return { ...model, told, accessKey: postedOf(siteKeyOf(settings, ledger), live)?.accessKey };
  }
  const [found, diagnostics] = await Promise.all([probeVendor(context), collectDiagnostics(context)]);
  return { ...model, offer: { ...found, diagnostics } };
}
