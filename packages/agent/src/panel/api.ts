// The grant page as JSON, under the same guards and through the same actions.
import { describeProblems, PLAIN_MESSAGES, problemsOf } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import { durationOptions } from '../grants/durations.ts';
import { isRevocationUnsaved } from '../grants/end.ts';
import type { AccessReply, GrantChoices } from '../state.ts';
import { csrfTokenFor } from '../web/csrf.ts';
import { json } from '../web/refusals.ts';
import { type AdminExchange, forAdmins } from './access.ts';
import { type ActionName, perform, takesAway } from './actions.ts';
import { loadPanel } from './model.ts';
import { accessStateOf, trailPageOf, trailQuery } from './read-state.ts';

type Fields = Record<string, string | false | undefined>;

const hours = z
  .int()
  .nullable()
  .transform((count) => String(count ?? 'never'))
  .optional();
const text = z.string().optional();
const ticked = z
  .boolean()
  .transform((on) => on && 'on')
  .optional();

// Strict, since a misspelt `readOnly` must not grant more than was meant.
const choices = z
  .strictObject({
    hours,
    readOnly: ticked,
    approval: ticked,
    reference: text,
    message: text,
    contact: text,
    diagnostics: text,
    sealed: ticked,
  } satisfies Record<keyof GrantChoices, z.ZodType>)
  .transform(({ readOnly, reference, ...same }) => ({
    ...same,
    read_only: readOnly,
    ref: reference,
    send_diagnostics: same.diagnostics && 'on',
  }));

const answer = z
  .strictObject({ requestId: z.string() })
  .transform(({ requestId }) => ({ request: requestId }));

/** Each body, as the fields of that action's form. */
const BODIES = {
  grant: choices,
  extend: z
    .strictObject({ grantId: z.string(), hours })
    .transform(({ grantId, ...rest }) => ({ grant: grantId, ...rest })),
  revoke: z.strictObject({}),
  approve: answer,
  deny: answer,
  withdraw: answer,
  'end-session': z
    .strictObject({ sessionId: z.string() })
    .transform(({ sessionId }) => ({ session: sessionId })),
} satisfies Partial<Record<ActionName, z.ZodType<Fields>>>;

const invalid = (message: string) => json({ error: 'invalid_input', message }, 422);

async function replyTo(exchange: AdminExchange): Promise<Response> {
  const { context, ledger, admin } = exchange;
  const { settings } = context;
  const [state, { accessKey, told, offer }] = await Promise.all([
    accessStateOf(context, ledger),
    loadPanel(exchange),
  ]);
  return json({
    ...state,
    tenant: context.tenant ?? null,
    csrfToken: csrfTokenFor(context, ledger, { admin: admin.id }),
    accessKey: accessKey ?? null,
    told: told ?? false,
    offer: offer
      ? {
          vendor: settings.vendorName,
          role: settings.offeredRole.baseRole,
          capabilities: settings.offeredRole.capabilities,
          hours: durationOptions(settings).map(([value]) => (value === 'never' ? null : Number(value))),
          readOnly: settings.offerReadOnly,
          approval: settings.approval,
          sealed: offer.sealed,
          diagnostics: offer.diagnostics,
          termsUrl: settings.termsUrl,
        }
      : null,
  } satisfies AccessReply);
}

export const apiAccess = forAdmins(replyTo);

export const apiTrail = forAdmins(async ({ context, ledger, params }) => {
  const { data, error } = trailQuery.safeParse(Object.fromEntries(params), PLAIN_MESSAGES);
  if (error) return invalid(describeProblems(problemsOf(error)));
  const page = await trailPageOf(context, ledger, data);
  return page ? json(page) : json({ error: 'not_found', message: context.settings.t('noSuchGrant') }, 404);
});

export const apiAction = (name: keyof typeof BODIES) =>
  forAdmins(
    async (exchange) => {
      const { context, body } = exchange;
      if (body === undefined) return invalid('Send a JSON object of at most 64 KB, as application/json.');
      const { data, error } = (BODIES[name] as z.ZodType<Fields>).safeParse(body, PLAIN_MESSAGES);
      if (error) return invalid(describeProblems(problemsOf(error)));
      const params = new URLSearchParams(
        Object.entries(data).filter((field): field is [string, string] => typeof field[1] === 'string'),
      );
      if (name === 'grant' && context.settings.approval === 'default' && !('approval' in data))
        params.set('approval', 'on');
      const failure = await perform(name, { ...exchange, params });
      if (failure) return json({ error: failure.code, message: failure.text }, failure.status);
      if (name === 'revoke' && isRevocationUnsaved(context)) {
        const { t } = context.settings;
        return json({ error: 'not_saved', message: `${t('revoked')} ${t('notSaved')}` }, 503);
      }
      return replyTo({ ...exchange, ledger: await context.ledger.readOrKnown() });
    },
    { despiteStore: takesAway(name) },
  );
