import type { Context } from '../context.ts';
import { foundTokens } from '../credentials/choose.ts';
import { remember } from '../credentials/remember.ts';
import { infoOf } from '../grants/ledger.ts';
import type { SupportUser } from '../host.ts';
import { renderBanner } from './banner.tsx';
import type { Session } from './sessions.ts';

export function supportUserOf(context: Context, session: Session): SupportUser {
  const facts = { ...infoOf(session.grant), name: session.name, banner: renderBanner(context, session) };
  const handles: Omit<SupportUser, keyof typeof facts> = {
    signal: context.watch.signalOf(session.tokenHash),
    async remember(token) {
      if (typeof token !== 'string' || token.length < 16)
        throw new TypeError('A token to remember must be a text of at least 16 characters.');
      await remember(context, session.tokenHash, foundTokens([token]));
    },
  };
  // Not enumerable, so that hosts can still copy and serialise the rest.
  for (const [name, value] of Object.entries(handles)) Object.defineProperty(facts, name, { value });
  return facts as SupportUser;
}
