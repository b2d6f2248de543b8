import { settleAll } from '@trustedlogin-node/protocol';
import type { Context } from './context.ts';
import { sweepGrants } from './grants/end.ts';
import { dueOf } from './ledger/due.ts';
import { sweepRequests } from './sessions/approvals.ts';
import { checkWithVendor } from './sessions/vendor-check.ts';
import { inScope } from './tenant.ts';
import type { Scope } from './tenants/scopes.ts';
import { checkOtherAddresses } from './web/mistakes.ts';

const AT_ONCE = 8;

/** Two instances may both move the marks of release 1.1.0, and having them twice does no harm. */
async function catchUp(context: Context): Promise<void> {
  const { ledger, credentials, watch } = context;
  await watch.review();
  const { known } = ledger;
  if (known) checkOtherAddresses(context, known);
  if (!known?.earlier) return;
  for (const facts of known.earlier) await credentials.store(facts);
  await ledger.update((latest) => {
    if (JSON.stringify(latest.earlier) === JSON.stringify(known.earlier)) latest.earlier = undefined;
  });
}

/** Its parts run apart, so that neither a slow SaaS nor a failing store holds up the rest. */
const sweepLedger = (context: Context) =>
  settleAll<unknown>([
    sweepGrants(context),
    sweepRequests(context),
    context.ledger.hasUnsaved && context.ledger.save(),
  ]);

/** A few at a time, and a failure stops no other. */
async function forEach<Item>(items: Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const worker = async () => {
    const failures: unknown[] = [];
    for (const item of queue) await work(item).catch((error) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  };
  await settleAll(Array.from({ length: AT_ONCE }, worker));
}

/** Only the tenants that are due, and those with a session that this process knows of. */
async function sweepTenants(site: Context): Promise<void> {
  const { scopes } = site;
  const sweepDue = async () =>
    forEach(await scopes.schedule.due(), async ({ key, next }) => {
      const context = inScope(site, key);
      await sweepLedger(context);
      await next(dueOf(await context.ledger.read()));
    });
  const check = ({ key, ledger }: Scope) =>
    settleAll<unknown>([checkWithVendor(inScope(site, key)), ledger.hasUnsaved && ledger.save()]);
  await settleAll<unknown>([forEach(scopes.busy(), check), scopes.holdsTenantLedgers && sweepDue()]);
}

export const sweep = (site: Context): Promise<void> =>
  site.background.run('The sweep', () =>
    settleAll<unknown>([
      catchUp(site).finally(() => sweepTenants(site)),
      checkWithVendor(site),
      sweepLedger(site),
    ]),
  );
