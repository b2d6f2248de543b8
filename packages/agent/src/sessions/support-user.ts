import type { Trace } from '../activity/trace.ts';
import type { Context } from '../context.ts';
import { TOKEN_LENGTH } from '../credentials/facts.ts';
import { AgentError } from '../errors.ts';
import type { SupportUser } from '../host.ts';
import { infoOf } from '../ledger/ledger.ts';
import { isOwnTenant } from '../tenant.ts';
import { renderBanner } from './banner.tsx';
import type { Session } from './sessions.ts';
import { idOf, noteUse } from './sessions.ts';

/** Not enumerable, so that hosts can still copy and serialise the rest. */
export function withHandles<Facts extends object, Handles extends object>(facts: Facts, handles: Handles) {
  for (const [name, value] of Object.entries(handles)) Object.defineProperty(facts, name, { value });
  return facts as Facts & Handles;
}

export function newSupportUser(
  context: Context,
  session: Session,
  trace: Trace,
  signal = context.signals.of(session.tokenHash),
): SupportUser {
  const { t } = context.settings;
  const facts = { ...infoOf(session.grant), name: session.name, banner: renderBanner(context, session) };
  return withHandles(facts, {
    signal,
    describe(action) {
      if (signal.aborted) return;
      noteUse(context, session);
      trace.describe({ action: String(action) });
    },
    assertWrite(action) {
      if (signal.aborted) throw new AgentError('access_ended', t('ended'));
      noteUse(context, session);
      const refused = session.grant.readOnly;
      trace.describe({ action: action === undefined ? undefined : String(action), changes: true, refused });
      if (refused) throw new AgentError('read_only', t('readOnlyRefused'));
    },
    assertTenant(tenantId) {
      if (isOwnTenant(session.grant, tenantId)) return;
      trace.describe({ action: context.site.settings.t('wrongTenantAction'), refused: true });
      throw new AgentError('wrong_tenant', t('wrongTenant'));
    },
    async remember(token) {
      if (typeof token !== 'string' || token.length < TOKEN_LENGTH)
        throw new TypeError(`A token to remember must be a text of at least ${TOKEN_LENGTH} characters.`);
      await context.credentials.rememberToken(idOf(session), token);
    },
  } satisfies Omit<SupportUser, keyof typeof facts>);
}
