import { MINUTE_MS, visitorOf } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { Context } from './context.ts';
import { StoredDocument } from './stores/document.ts';
import { storeKeyOf } from './tenant-key.ts';

const WRONG_LIMIT = 3;
const WINDOW_MS = 10 * MINUTE_MS;
const LOCK_MS = 20 * MINUTE_MS;
const KEPT_GUESSES = 200;

const lockdown = z.object({
  until: z.number(),
  guesses: z.array(z.object({ visitor: z.string(), hash: z.string(), at: z.number() })),
});

const documentOf = ({ store, settings, key }: Context) =>
  new StoredDocument(store, storeKeyOf(settings.namespace, key, 'lockdown'), lockdown, () => ({
    until: 0,
    guesses: [],
  }));

/** When the lockdown ends, if there is one. */
export async function lockedUntil(context: Context): Promise<number | undefined> {
  if (context.settings.lockdownOff) return undefined;
  const { until } = await documentOf(context).read();
  return until > context.clock() ? until : undefined;
}

export const clearLockdown = (context: Context): Promise<unknown> =>
  documentOf(context).update((state) => Object.assign(state, { until: 0, guesses: [] }));

/** Counts a wrong identifier. Gives the lockdown's end if this very guess began it. */
export async function countGuess(
  context: Context,
  address: string,
  identifierHash: string,
): Promise<number | undefined> {
  if (context.settings.lockdownOff) return undefined;
  const now = context.clock();
  const guess = { visitor: visitorOf(address), hash: identifierHash.slice(0, 16), at: now };

  return documentOf(context).update((state) => {
    if (state.until > now) return undefined;
    const others = state.guesses.filter(
      ({ visitor, hash, at }) => now - at < WINDOW_MS && !(visitor === guess.visitor && hash === guess.hash),
    );
    state.guesses = [guess, ...others].slice(0, KEPT_GUESSES);
    if (state.guesses.filter(({ visitor }) => visitor === guess.visitor).length < WRONG_LIMIT)
      return undefined;
    state.guesses = [];
    state.until = now + LOCK_MS;
    return state.until;
  });
}
