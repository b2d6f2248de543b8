import { messageOf, type PopupMessage, toUnixSeconds, withQuery } from '@trustedlogin-node/protocol';
import { renderFragment, Script, Stylesheet } from '@trustedlogin-node/ui';
import { AgentError } from '../errors.ts';
import { parseDuration } from '../grants/durations.ts';
import { isRevocationUnsaved, revokeAccess } from '../grants/end.ts';
import { extendAccess } from '../grants/extend.ts';
import { grantAccess } from '../grants/grant.ts';
import { isFromHere } from '../ledger/ledger.ts';
import { csrfTokenFor } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, page, redirect, withCookies } from '../web/pages.tsx';
import { json, refusal } from '../web/refusals.ts';
import { type AdminExchange, forAdmins, identifyAdmin } from './access.ts';
import { openEntry } from './entry.ts';
import { carriedOf, loadPanel, MAX_LENGTHS, type PanelModel } from './model.ts';
import { Panel, type PanelExtras } from './panel.tsx';

const csrfOf = ({ context, ledger, admin }: AdminExchange) =>
  csrfTokenFor(context, ledger, { admin: admin.id });

/** What to tell the admin and the opener. `done` is only a hint from the URL, so the state must bear it out. */
function newsOf({ settings: { t }, live, accessKey, history }: PanelModel, done: string | null): PanelExtras {
  if (live) {
    const expiration = live.expiresAt === null ? null : toUnixSeconds(live.expiresAt);
    const popupMessage: PopupMessage | undefined = accessKey
      ? { type: 'granted', key: accessKey, expiration }
      : undefined;
    return { popupMessage, notice: done === 'extend' ? { tone: 'good', text: t('extended') } : undefined };
  }
  const revoked = done === 'revoke' && history[0]?.state === 'revoked';
  return revoked ? { popupMessage: { type: 'revoked' }, notice: { tone: 'good', text: t('revoked') } } : {};
}

export async function grantPage(
  exchange: AdminExchange,
  extras: PanelExtras & { status?: number; action?: string } = {},
): Promise<Response> {
  const { context, params } = exchange;
  const { status, action } = extras;
  const model = await loadPanel(exchange);
  return page(context.settings, {
    title: context.settings.t('title'),
    status,
    csrfToken: csrfOf(exchange),
    refused: action ? { action, values: Object.fromEntries(params), problems: {} } : undefined,
    keepsOpener: model.carried.origin !== undefined,
    content: <Panel model={model} {...newsOf(model, params.get('done'))} {...extras} />,
  });
}

export const showPanel = forAdmins((exchange) => grantPage(exchange));

/** For an admin whose credential is a header: see `openEntry`. */
export const openPanel: Route = async (exchange) => {
  const { context, request } = exchange;
  const identity = await identifyAdmin(exchange, { byEntry: false });
  if (identity.is !== 'admin') return refusal(context.settings, request, 'forbidden');
  return withCookies(json({ url: context.settings.basePath }), [
    await openEntry(context, identity.exchange.admin),
  ]);
};

/** The panel for a host's own page; empty for anyone who may not grant. */
export async function renderPanel(
  exchange: Exchange,
  { nonce, script = true }: { nonce?: string; script?: boolean },
): Promise<string> {
  const identity = await identifyAdmin(exchange);
  if (identity.is !== 'admin') return '';
  const identified = identity.exchange;
  return renderFragment(
    { basePath: exchange.context.settings.basePath, csrfToken: csrfOf(identified), nonce },
    <div class="tl">
      <Stylesheet />
      {script && <Script />}
      <Panel model={await loadPanel(identified)} embedded />
    </div>,
  );
}

const EXPLAINED = [
  'vendor_unreachable',
  'key_mismatch',
  'saas_failed',
  'cannot_extend',
  'already_granted',
] as const;

class BadInput extends Error {}

/** Runs a form's action and redirects, or shows the panel again with the reason and what was typed. */
const action = (name: string, act: (exchange: AdminExchange) => Promise<void>) =>
  forAdmins(
    async (exchange) => {
      const { settings, log } = exchange.context;
      const refuse = (status: number, code: string, text: string) =>
        grantPage(
          { ...exchange, ledger: exchange.context.ledger.known ?? exchange.ledger },
          {
            status,
            action: `/${name}`,
            notice: { tone: 'bad', text },
            popupMessage: { type: 'grant_error', code, message: text },
          },
        );
      try {
        await act(exchange);
      } catch (error) {
        if (error instanceof BadInput) return refuse(422, 'invalid_input', error.message);
        log.error(`Could not ${name} access. ${messageOf(error)}`);
        const code =
          EXPLAINED.find((each) => error instanceof AgentError && error.code === each) ?? 'site_error';
        return refuse(
          code === 'cannot_extend' || code === 'already_granted' ? 409 : 503,
          code,
          settings.t(code),
        );
      }
      // Said here and now, since the next page may need the store.
      if (name === 'revoke' && isRevocationUnsaved(exchange.context))
        return messagePage(settings, 200, 'title', 'revoked', 'notSaved');
      const { return_to, ...query } = carriedOf(settings, exchange.params);
      return redirect(return_to ?? withQuery(settings.basePath, { ...query, done: name }));
    },
    { despiteStore: name === 'revoke' },
  );

function durationOf({ context: { settings }, params }: Exchange) {
  const duration = parseDuration(settings, params.get('hours'));
  if (duration === undefined) throw new BadInput(settings.t('badDuration'));
  return duration;
}

function readOnlyOf({ context: { settings }, params }: Exchange): boolean {
  if (params.has('read_only') && !settings.offerReadOnly) throw new BadInput(settings.t('noReadOnly'));
  return params.has('read_only');
}

function textOf(
  { context: { settings }, params }: Exchange,
  field: keyof typeof MAX_LENGTHS,
): string | undefined {
  // Browsers count a line break as one character but send it as two.
  const text = params.get(field)?.replaceAll('\r\n', '\n').trim();
  const limit = MAX_LENGTHS[field];
  if (text && text.length > limit) throw new BadInput(settings.t('tooLong', { field, limit }));
  return text || undefined;
}

export const grant = action('grant', (exchange) =>
  grantAccess(exchange.context, exchange.admin, {
    duration: durationOf(exchange),
    readOnly: readOnlyOf(exchange),
    reference: textOf(exchange, 'ref'),
    message: textOf(exchange, 'message'),
    diagnostics: exchange.params.has('send_diagnostics') ? textOf(exchange, 'diagnostics') : undefined,
  }),
);

export const extend = action('extend', (exchange) =>
  extendAccess(exchange.context, exchange.admin, durationOf(exchange), exchange.params.get('grant')),
);

export const revoke = action('revoke', ({ context, admin }) => revokeAccess(context, admin.name));

/** Ends a grant from another address in this store alone. */
export const forget = action('forget', ({ context, admin, params }) =>
  revokeAccess(context, admin.name, (each) => each.id === params.get('grant') && !isFromHere(context, each)),
);
