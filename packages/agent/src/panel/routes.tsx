import { expiryInSeconds, type PopupMessage, withQuery } from '@trustedlogin-node/protocol';
import { renderFragment, Script, Stylesheet } from '@trustedlogin-node/ui';
import { isRevocationUnsaved } from '../grants/end.ts';
import { liveGrant } from '../ledger/ledger.ts';
import { csrfTokenFor } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, page, redirect, withCookies } from '../web/pages.tsx';
import { json, refusal } from '../web/refusals.ts';
import { type AdminExchange, forAdmins, identifyAdmin } from './access.ts';
import { type ActionName, perform, takesAway } from './actions.ts';
import { openEntry } from './entry.ts';
import { carriedOf, changeMarkOf, loadPanel, type PanelModel } from './model.ts';
import { Panel, type PanelExtras } from './panel.tsx';

const csrfOf = ({ context, ledger, admin }: AdminExchange) =>
  csrfTokenFor(context, ledger, { admin: admin.id });

/** What to tell the admin and the opener. `done` is only a hint from the URL, so the state must bear it out. */
function newsOf({ settings: { t }, live, accessKey, history }: PanelModel, done: string | null): PanelExtras {
  if (live) {
    const expiration = expiryInSeconds(live.expiresAt);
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
  extras: PanelExtras & { status?: number; action?: string; error?: string } = {},
): Promise<Response> {
  const { context, params } = exchange;
  const { status, action, error } = extras;
  const model = await loadPanel(exchange);
  return page(context.settings, {
    title: context.settings.t('title'),
    status,
    csrfToken: csrfOf(exchange),
    refused: action ? { action, values: Object.fromEntries(params), problems: {} } : undefined,
    trouble: { error, ref: model.carried.ref ?? model.live?.reference },
    keepsOpener: model.carried.origin !== undefined,
    content: <Panel model={model} {...newsOf(model, params.get('done'))} {...extras} />,
  });
}

/** Runs a form's action and redirects, or shows the panel again with the reason and what was typed. */
export const formAction = (name: ActionName) =>
  forAdmins(
    async (exchange) => {
      const { context, params } = exchange;
      const { settings } = context;
      const failure = await perform(name, exchange);
      if (failure) {
        const { status, code, text } = failure;
        return grantPage(
          { ...exchange, ledger: context.ledger.known ?? exchange.ledger },
          {
            status,
            action: `/${name}`,
            error: code,
            notice: { tone: 'bad', text },
            popupMessage: { type: 'grant_error', code, message: text },
          },
        );
      }
      // Shown in this answer, because a page after a redirect may need the store.
      if (name === 'revoke' && isRevocationUnsaved(context))
        return messagePage(settings, 200, 'title', 'revoked', 'notSaved');
      const { return_to, ...query } = carriedOf(settings, params);
      return redirect(return_to ?? withQuery(settings.basePath, { ...query, done: name }));
    },
    { despiteStore: takesAway(name) },
  );

export const showPanel = forAdmins((exchange) => {
  const { context, ledger } = exchange;
  return grantPage(exchange, {
    watching: liveGrant(context, ledger)?.approval ? changeMarkOf(context, ledger) : undefined,
  });
});

export const showState = forAdmins(async ({ context, ledger }) =>
  json({ state: changeMarkOf(context, ledger) }),
);

/** For an admin whose credential is a header: see `openEntry`. */
export const openPanel: Route = async (exchange) => {
  const identity = await identifyAdmin(exchange, { byEntry: false });
  if (identity.is === 'turned away') return identity.answer();
  if (identity.is !== 'admin') return refusal(identity.settings, exchange.request, 'forbidden');
  const { context, admin } = identity.exchange;
  return withCookies(json({ url: context.settings.basePath }), [await openEntry(context, admin)]);
};

/** The panel for a host's own page; empty for anyone who may not grant. */
export async function renderPanel(
  exchange: Exchange,
  { nonce, script = true }: { nonce?: string; script?: boolean },
): Promise<string> {
  const identity = await identifyAdmin(exchange);
  if (identity.is !== 'admin') return '';
  const identified = identity.exchange;
  const { basePath, stylesheets, locale, langAttributes } = identified.context.settings;
  return renderFragment(
    { basePath, stylesheets, locale, csrfToken: csrfOf(identified), nonce },
    <div class="tl" {...langAttributes}>
      <Stylesheet />
      {script && <Script />}
      <Panel model={await loadPanel(identified)} embedded />
    </div>,
  );
}
