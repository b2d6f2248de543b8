import { EMAIL_SHAPE, messageOf, TEXT_LENGTHS, visibleOf, withQuery } from '@trustedlogin-node/protocol';
import { AgentError } from '../errors.ts';
import { forgetHere } from '../grants/clean-up.ts';
import { parseDuration } from '../grants/durations.ts';
import { isRevocationUnsaved, revokeAccess } from '../grants/end.ts';
import { extendAccess } from '../grants/extend.ts';
import { grantAccess } from '../grants/grant.ts';
import { openSessions, shortIdOf } from '../ledger/ledger.ts';
import { type Answer, answerRequest } from '../sessions/approvals.ts';
import { endSessions } from '../sessions/sessions.ts';
import type { Exchange } from '../web/exchange.ts';
import { messagePage, redirect } from '../web/pages.tsx';
import type { AdminExchange } from './access.ts';
import { forAdmins } from './access.ts';
import { carriedOf } from './model.ts';
import { grantPage } from './routes.tsx';

/** The failures that have words of their own, with their statuses. */
const EXPLAINED = {
  vendor_unreachable: 503,
  key_mismatch: 503,
  saas_failed: 503,
  cannot_extend: 409,
  already_granted: 409,
  not_sealed: 409,
  request_over: 409,
  site_error: 503,
};

const codeOf = (error: unknown) =>
  error instanceof AgentError && error.code in EXPLAINED
    ? (error.code as keyof typeof EXPLAINED)
    : 'site_error';

/** These only take access away, so they must not wait for a broken store. */
const TAKING_AWAY = ['revoke', 'end-session'];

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
            error: code,
            notice: { tone: 'bad', text },
            popupMessage: { type: 'grant_error', code, message: text },
          },
        );
      try {
        await act(exchange);
      } catch (error) {
        if (error instanceof BadInput) return refuse(422, 'invalid_input', error.message);
        const code = codeOf(error);
        if (code !== 'request_over') log.error(`Could not ${name} access. ${messageOf(error)}`);
        return refuse(EXPLAINED[code], code, settings.t(code));
      }
      // Said here and now, since the next page may need the store.
      if (name === 'revoke' && isRevocationUnsaved(exchange.context))
        return messagePage(settings, 200, 'title', 'revoked', 'notSaved');
      const { return_to, ...query } = carriedOf(settings, exchange.params);
      return redirect(return_to ?? withQuery(settings.basePath, { ...query, done: name }));
    },
    { despiteStore: TAKING_AWAY.includes(name) },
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
  field: keyof typeof TEXT_LENGTHS,
): string | undefined {
  // Browsers count a line break as one character but send it as two.
  const text = params.get(field)?.replaceAll('\r\n', '\n').trim();
  const limit = TEXT_LENGTHS[field];
  if (text && text.length > limit) throw new BadInput(settings.t('tooLong', { field, limit }));
  return text || undefined;
}

function contactOf(exchange: Exchange): string | undefined {
  const contact = textOf(exchange, 'contact');
  if (contact && !EMAIL_SHAPE.test(visibleOf(contact)))
    throw new BadInput(exchange.context.settings.t('badContact'));
  return contact && visibleOf(contact);
}

export const grant = action('grant', (exchange) => {
  const { context, params } = exchange;
  const { settings } = context;
  return grantAccess(context, exchange.admin, {
    duration: durationOf(exchange),
    readOnly: readOnlyOf(exchange),
    approval: settings.approval === 'always' || params.has('approval'),
    reference: textOf(exchange, 'ref'),
    message: settings.offerMessage ? textOf(exchange, 'message') : undefined,
    diagnostics:
      settings.offerDiagnostics && params.has('send_diagnostics')
        ? textOf(exchange, 'diagnostics')
        : undefined,
    contact: settings.offerContact ? contactOf(exchange) : undefined,
    promisedSealed: params.has('sealed'),
  });
});

const answer = (name: Answer) =>
  action(name, ({ context, admin, params }) =>
    answerRequest(context, params.get('request'), admin.name, name),
  );

export const approve = answer('approve');
export const deny = answer('deny');
export const withdraw = answer('withdraw');

export const endSession = action('end-session', async ({ context, ledger, params }) => {
  const session = openSessions(context, ledger).find((each) => shortIdOf(each) === params.get('session'));
  if (session) await endSessions(context, [session.tokenHash]);
});

export const extend = action('extend', (exchange) =>
  extendAccess(exchange.context, exchange.admin, durationOf(exchange), exchange.params.get('grant')),
);

export const revoke = action('revoke', ({ context, admin }) => revokeAccess(context, admin.name));

export const forget = action('forget', ({ context, params }) => forgetHere(context, params.get('grant')));
