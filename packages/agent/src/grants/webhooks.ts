import { type ClientWebhook, isHttpUrl, send } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import type { Grant, Ledger } from '../ledger/ledger.ts';
import { siteKeyOf } from '../ledger/site-key.ts';

/** Nested fields are named as PHP reads them. */
function asForm({ ticket, ...fields }: ClientWebhook): string {
  const pairs = Object.entries({ ...fields, 'ticket[message]': ticket?.message });
  return String(
    new URLSearchParams(pairs.flatMap(([name, value]): [string, string][] => (value ? [[name, value]] : []))),
  );
}

/** Posts to the configured webhook, or else to the one that the SaaS named. Nothing waits for it. */
export function notifyVendor(
  context: Context,
  ledger: Ledger,
  grant: Grant,
  details: Omit<ClientWebhook, 'url' | 'ns'>,
): void {
  const { settings } = context;
  const { webhook } = settings;
  context.background.run('The webhook', async () => {
    await context.ready();
    const url = webhook?.url ?? siteKeyOf(settings, ledger).tryDecrypt(grant.id, grant.webhookUrl ?? '');
    if (!url || !isHttpUrl(url)) return;
    // The SaaS chooses this URL, so it must not get the texts that were sealed to hide them from it.
    const withheld = grant.notice && !webhook ? { ticket: undefined, debug_data: undefined } : {};
    const payload: ClientWebhook = { url: settings.siteUrl, ns: settings.namespace, ...details, ...withheld };
    const form = webhook?.format === 'form';
    const { status } = await send({
      service: 'The webhook receiver',
      url,
      method: 'POST',
      headers: {
        'content-type': form ? 'application/x-www-form-urlencoded' : 'application/json',
        ...webhook?.headers,
      },
      body: form ? asForm(payload) : JSON.stringify(payload),
      timeoutMs: settings.timeoutMs,
      // The SaaS must not be able to aim requests into the customer's network.
      publicOnly: !webhook,
    });
    if (status >= 300) throw new Error(`The receiver answered HTTP ${status}.`);
  });
}
