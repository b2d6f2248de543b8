import type { Context } from '../context.ts';
import { grantById, grantsElsewhere } from '../ledger/ledger.ts';
import { removeUser } from './clean-up.ts';

/** For a site that has moved or is a copy. The grant itself is for its own address to end, which may share this store. */
export async function forgetHere(context: Context, grantId: string | null): Promise<void> {
  const grant = grantsElsewhere(context, await context.ledger.read()).find(({ id }) => id === grantId);
  if (!grant) return;
  await removeUser(context, grant);
  await context.ledger.update((ledger) => {
    const stored = grantById(ledger, grant.id);
    if (stored) stored.forgottenAt = [...(stored.forgottenAt ?? []), context.settings.loginUrl];
  });
}
