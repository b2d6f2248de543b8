import { hasPassed, MINUTE_MS } from '@trustedlogin-node/protocol';
import { dropActivity } from '../activity/log.ts';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { type Grant, grantById, history, infoOf, isFromHere, isOursToClear } from '../ledger/ledger.ts';

const KEPT_GRANTS = 20;

async function tellSaas(context: Context, grant: Grant): Promise<void> {
  if (isFromHere(context, grant) && !hasPassed(grant.expiresAt, context.clock()))
    await context.saas.revokeGrant(grant.secretId, grant.lastNotice);
}

export async function removeUser({ settings: { users } }: Context, grant: Grant): Promise<void> {
  await callHook('users.reassignContent', () => users?.reassignContent?.(infoOf(grant), grant.grantedBy.id));
  await callHook('users.delete', () => users?.delete(infoOf(grant)));
}

const DEBTS = [
  { name: 'saas', what: 'Telling the SaaS of ended access', settle: tellSaas },
  { name: 'user', what: 'Removing the support user', settle: removeUser },
] as const;

/** A debt that cannot be settled now stays in the ledger for the next sweep, or the next process. */
async function settleDebt(context: Context, grant: Grant, { name, what, settle }: (typeof DEBTS)[number]) {
  const task = `${name} ${grant.id}`;
  // A plugin may bring the users hooks after the agent has started.
  const able = name === 'saas' || context.settings.users !== undefined;
  if (!grant.owed[name] || !able || context.cleaning.has(task)) return;
  context.cleaning.add(task);
  await context.background.run(what, async () => {
    await settle(context, grant);
    await context.ledger.insist((ledger) => {
      const stored = grantById(ledger, grant.id);
      if (stored) stored.owed[name] = false;
    });
  });
  context.cleaning.delete(task);
}

async function dropOldGrants(context: Context): Promise<void> {
  const ledger = await context.ledger.read();
  const abandoned = ledger.grants.filter(
    (grant) => grant.state === 'abandoned' && isOursToClear(context, grant),
  );
  const erasing = ledger.grants.filter((grant) => grant.erasing);
  const settled = [...abandoned, ...erasing, ...history(context, ledger).slice(KEPT_GRANTS)].filter(
    ({ state, owed }) => state !== 'active' && !owed.saas && !owed.user,
  );
  // Abandoned grants let nobody in, so older ones are dropped even if the SaaS has not been told of them.
  const backlog = abandoned.slice(KEPT_GRANTS).filter(({ owed }) => !owed.user);
  const now = context.clock();
  const again = ledger.erased?.filter(({ until }) => until <= now) ?? [];
  for (const gone of new Set([...settled, ...backlog, ...again])) {
    const { id } = gone;
    await dropActivity(context, id);
    await context.ledger.update((latest) => {
      const erased = latest.erased?.filter((each) => each.id !== id) ?? [];
      if ('erasing' in gone) erased.push({ id, until: now + MINUTE_MS });
      latest.erased = erased.length > 0 ? erased : undefined;
      latest.grants = latest.grants.filter((grant) => grant.id !== id);
    });
  }
}

/** Undoes on the SaaS and in the host what ended grants left there. */
export async function cleanUp(context: Context): Promise<void> {
  const { grants } = await context.ledger.readOrKnown();
  await Promise.all(
    grants
      .filter((grant) => isOursToClear(context, grant))
      .flatMap((grant) => DEBTS.map((debt) => settleDebt(context, grant, debt))),
  );
  await dropOldGrants(context);
}

export const cleanUpBriefly = (context: Context): Promise<void> =>
  context.background.briefly('Cleaning up', () => cleanUp(context));
