// Errors on customers' pages, in their language.
import { SECOND_MS, timeLeft } from '@trustedlogin-node/protocol';
import { answerFor, RateLimited, Refusal, showCard, showError } from '@trustedlogin-node/service';
import { Notice, shippedFor } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { inEnglish, type TextName, type Translate } from './english.ts';
import { translatorFor } from './speak.ts';

/** A refusal that has a text of its own in every language. */
export class CustomerRefusal extends Refusal {
  constructor(
    status: number,
    code: Refusal['code'],
    readonly text: TextName,
    readonly values?: Record<string, number>,
  ) {
    super(status, code, inEnglish(text, values));
  }
}

const BY_STATUS: Record<number, TextName> = { 403: 'staleForm', 404: 'noSuchPage' };

/** What the service's shared guards refuse is worded only in English, so other languages go by its kind. */
export function refusalInWords(t: Translate, refusal: Refusal): string {
  if (!shippedFor(t.locale)) return refusal.message;
  if (refusal instanceof CustomerRefusal) return t(refusal.text, refusal.values);
  if (refusal instanceof RateLimited)
    return t('tooMany', { when: timeLeft(refusal.retryAfterSeconds * SECOND_MS, 0, t.locale) });
  return t(BY_STATUS[refusal.status] ?? (refusal.status < 500 ? 'unreadable' : 'ourFault'));
}

export const forCustomers = (pages: FastifyInstance, routes: (scope: FastifyInstance) => void): void =>
  void pages.register(async (scope) => {
    scope.setErrorHandler(async (error, request, reply) => {
      const t = await translatorFor(request);
      if (!shippedFor(t.locale)) return showError(error, request, reply);
      const text = refusalInWords(t, answerFor(error, request, reply));
      return showCard(reply, t('errorHeading'), <Notice tone="bad">{text}</Notice>, { language: t });
    });
    routes(scope);
  });
