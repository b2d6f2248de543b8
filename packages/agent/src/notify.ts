// The customer's side of events: words that the host can send as they are.

import { oneLine, timeLeft, withQuery } from '@trustedlogin-node/protocol';
import { summaryOf } from './activity/summary.ts';
import { callHook } from './call-hook.ts';
import type { Notification } from './config/config.ts';
import type { Context } from './context.ts';
import type { Awaitable } from './host.ts';
import type { Entrant, Grant } from './ledger/ledger.ts';
import { infoOf } from './ledger/ledger.ts';

type Values = Record<string, string>;

function send(
  { settings, background }: Context,
  kind: Notification['kind'],
  grant: Grant,
  values: Values,
  textOf: (clean: Values) => Awaitable<string>,
  page = '',
): void {
  const { notify, t, siteUrl, path } = settings;
  if (!notify) return;
  background.run('The notify hook', async () => {
    const { host } = new URL(grant.site);
    const given = Object.entries({ ...values, site: grant.tenant ? `${grant.tenant.name} (${host})` : host });
    const clean = Object.fromEntries(given.map(([name, value]) => [name, oneLine(value)]));
    const words = { subject: oneLine(t(`${kind}Subject`, clean)), text: await textOf(clean) };
    const info = infoOf(grant);
    const link = (grant.pageUrl ?? siteUrl + path) + page;
    const about = {
      link,
      admin: { ...grant.grantedBy },
      grant: info,
      ...(info.tenant && { tenant: info.tenant }),
    };
    await callHook('notify', () => notify({ kind, ...words, ...about }));
  });
}

/** `until` is when the request lapses, or the lockdown ends. */
export function notifyCustomer(
  context: Context,
  kind: 'request' | 'login' | 'lockdown',
  grant: Grant,
  { name = '', address, reason, until }: Partial<Entrant> & { until?: number },
): void {
  const { t, locale } = context.settings;
  const when = until ? timeLeft(until, context.clock(), locale) : '';
  const values = { name, address: address || t('noAnswer'), reason: reason || t('noReason'), when };
  send(context, kind, grant, values, (clean) => t(`${kind}Text`, clean));
}

/** `by` is `null` when access expired. A store that cannot be read costs only the summary. */
export function notifyOfEnd(context: Context, grant: Grant, by: string | null): void {
  const { t } = context.settings;
  const textOf = async (clean: Values) => {
    const summary = await summaryOf(context, grant.id).catch(() => '');
    return `${t(by === null ? 'endedByExpiry' : 'endedByRevoking', clean)}\n\n${summary}`.trim();
  };
  send(context, 'ended', grant, { name: by ?? '' }, textOf, withQuery('/activity', { grant: grant.id }));
}
