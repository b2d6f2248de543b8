// The customer's side of events: words that the host can send as they are.

import { oneLine, timeLeft, withQuery } from '@trustedlogin-node/protocol';
import { summaryOf } from './activity/summary.ts';
import { callHook } from './call-hook.ts';
import type { Notification } from './config/config.ts';
import type { Context } from './context.ts';
import type { Awaitable } from './host.ts';
import { reworded, speaking } from './languages/speak.ts';
import type { Entrant, Grant } from './ledger/ledger.ts';
import { infoOf } from './ledger/ledger.ts';

type Values = Record<string, string>;

/** Its functions get a context in the language of the admin who granted, whoever caused the notification. */
interface Message {
  values(context: Context): Values;
  text(context: Context, clean: Values): Awaitable<string>;
  page?: string;
}

function send(from: Context, kind: Notification['kind'], grant: Grant, message: Message): void {
  const { notify, siteUrl, path, askedLocale } = from.settings;
  if (!notify) return;
  from.background.run('The notify hook', async () => {
    const context = await speaking(from, { user: { locale: grant.locale } });
    const { t, locale } = context.settings;
    const { host } = new URL(grant.site);
    const site = grant.tenant ? `${grant.tenant.name} (${host})` : host;
    const given = Object.entries({ ...message.values(context), site });
    const clean = Object.fromEntries(given.map(([name, value]) => [name, oneLine(value)]));
    // Not `oneLine`, which would undo what keeps each value's direction.
    const subject = t(`${kind}Subject`, clean)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    const words = { subject, text: await message.text(context, clean), ...(askedLocale && { locale }) };
    const info = infoOf(grant);
    const about = {
      link: (grant.pageUrl ?? siteUrl + path) + (message.page ?? ''),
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
  const now = context.clock();
  send(context, kind, grant, {
    values: ({ settings: { t, locale } }) => ({
      name,
      address: address || t('noAnswer'),
      reason: reason || t('noReason'),
      when: until ? timeLeft(until, now, locale) : '',
    }),
    text: ({ settings: { t } }, clean) => t(`${kind}Text`, clean),
  });
}

/** `by` is `null` when access expired. A store that cannot be read costs only the summary. */
export function notifyOfEnd(from: Context, grant: Grant, by: string | null): void {
  send(from, 'ended', grant, {
    values: (context) => ({ name: reworded(context, by ?? '') }),
    async text(context, clean) {
      const summary = await summaryOf(context, grant.id).catch(() => '');
      return `${context.settings.t(by === null ? 'endedByExpiry' : 'endedByRevoking', clean)}\n\n${summary}`.trim();
    },
    page: withQuery('/activity', { grant: grant.id }),
  });
}
