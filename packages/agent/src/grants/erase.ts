import type { Context } from '../context.ts';
import { isFromHere } from '../ledger/ledger.ts';
import { clearLockdown } from '../lockdown.ts';
import { cleanUp } from './clean-up.ts';
import { end, revokeAccess } from './end.ts';

/** Revokes, and removes every grant with its trail. False if a grant has to stay until the SaaS or a hook answers. */
export async function eraseGrants(context: Context, by: string): Promise<boolean> {
  await revokeAccess(context, by);
  await context.ledger.update(({ grants }) => {
    for (const grant of grants.filter((each) => isFromHere(context, each))) {
      if (grant.state === 'pending' || grant.state === 'active') end(context, grant, 'abandoned');
      grant.erasing = true;
    }
  });
  await clearLockdown(context);
  await cleanUp(context);
  return !(await context.ledger.read()).grants.some(({ erasing }) => erasing);
}
