import { settleAll } from '@trustedlogin-node/protocol';
import type { Context } from './context.ts';
import { sweepGrants } from './grants/end.ts';
import { sweepRequests } from './sessions/approvals.ts';
import { checkWithVendor } from './sessions/vendor-check.ts';
import { checkOtherAddresses } from './web/mistakes.ts';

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
export const sweep = (context: Context): Promise<void> =>
  context.background.run('The sweep', () =>
    settleAll<unknown>([
      catchUp(context),
      checkWithVendor(context),
      sweepGrants(context),
      sweepRequests(context),
      context.ledger.hasUnsaved && context.ledger.save(),
    ]),
  );
