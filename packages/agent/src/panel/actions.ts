import { EMAIL_SHAPE, messageOf, TEXT_LENGTHS, visibleOf } from '@trustedlogin-node/protocol';
import { AgentError } from '../errors.ts';
import { parseDuration } from '../grants/durations.ts';
import { revokeAccess } from '../grants/end.ts';
import { extendAccess } from '../grants/extend.ts';
import { forgetHere } from '../grants/forget.ts';
import { grantAccess } from '../grants/grant.ts';
import { type Answer, answerRequest } from '../sessions/approvals.ts';
import { endSessionById } from '../sessions/sessions.ts';
import type { Exchange } from '../web/exchange.ts';
import type { AdminExchange } from './access.ts';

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

class BadInput extends Error {}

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
  field: Exclude<keyof typeof TEXT_LENGTHS, 'reason'>,
): string | undefined {
  // Browsers count a line break as one character but send it as two.
  const text = params.get(field)?.replaceAll('\r\n', '\n').trim();
  const limit = TEXT_LENGTHS[field];
  if (text && text.length > limit)
    throw new BadInput(settings.t('tooLong', { field: settings.t(`${field}Field`), limit }));
  return text || undefined;
}

function contactOf(exchange: Exchange): string | undefined {
  const contact = textOf(exchange, 'contact');
  if (contact && !EMAIL_SHAPE.test(visibleOf(contact)))
    throw new BadInput(exchange.context.settings.t('badContact'));
  return contact && visibleOf(contact);
}

function grant(exchange: AdminExchange): Promise<void> {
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
}

const answer =
  (name: Answer) =>
  ({ context, admin, params }: AdminExchange) =>
    answerRequest(context, params.get('request'), admin.name, name);

const ACTIONS = {
  grant,
  approve: answer('approve'),
  deny: answer('deny'),
  withdraw: answer('withdraw'),
  'end-session': ({ context, ledger, params }) => endSessionById(context, ledger, params.get('session')),
  extend: (exchange) =>
    extendAccess(exchange.context, exchange.admin, durationOf(exchange), exchange.params.get('grant')),
  revoke: ({ context, admin }) => revokeAccess(context, admin.name),
  forget: ({ context, params }) => forgetHere(context, params.get('grant')),
} satisfies Record<string, (exchange: AdminExchange) => Promise<unknown>>;

export type ActionName = keyof typeof ACTIONS;

/** These only take access away, so they must not wait for a broken store. */
export const takesAway = (name: ActionName): boolean => name === 'revoke' || name === 'end-session';

/** Gives what to tell the admin if it failed. */
export async function perform(
  name: ActionName,
  exchange: AdminExchange,
): Promise<{ status: number; code: string; text: string } | undefined> {
  const { settings, log } = exchange.context;
  try {
    await ACTIONS[name](exchange);
    return undefined;
  } catch (error) {
    if (error instanceof BadInput) return { status: 422, code: 'invalid_input', text: error.message };
    const code = codeOf(error);
    if (code !== 'request_over') log.error(`An admin's "${name}" failed. ${messageOf(error)}`);
    return { status: EXPLAINED[code], code, text: settings.t(code) };
  }
}
