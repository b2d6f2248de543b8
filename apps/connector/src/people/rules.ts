import type { Site, User } from '@trustedlogin-node/service';
import { changeRights, getProperty, keepPassword, setProperty } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';

/**
 * The property that holds each rule for signing in. Release 1.0.0 named `totp_required`, which a passkey now meets
 * too.
 */
const RULES = { secondStep: 'totp_required', passkey: 'passkey_required', sso: 'sso_required' };

export type Rules = Record<keyof typeof RULES, boolean>;

export const isRequired = async ({ db }: Connector, rule: keyof Rules): Promise<boolean> =>
  (await getProperty(db.read, RULES[rule])) === 'true';

export async function demandOf(connector: Connector): ReturnType<Site['demandOn']> {
  if (await isRequired(connector, 'passkey')) return 'passkey';
  return (await isRequired(connector, 'secondStep')) ? 'second step' : 'nothing';
}

export const setRules = (connector: Connector, rules: Partial<Rules>, by?: User): Promise<void> =>
  changeRights(connector, asAdmin(by), async (tx) => {
    if (rules.sso && (await getProperty(tx, RULES.sso)) !== 'true') {
      // Other sessions and password exceptions are deleted, so that lifting the rule brings none of them back.
      await tx.deleteFrom('sessions').where('method', '!=', 'sso').execute();
      await tx.updateTable('users').set({ passwordKept: 0 }).execute();
    }
    for (const [rule, on] of Object.entries(rules))
      await setProperty(tx, RULES[rule as keyof Rules], String(on));
  });

/** For the operator, after a reset. Says whether single sign-on would otherwise have refused the new password. */
export async function openWayBackIn(connector: Connector, user: User): Promise<boolean> {
  const needed = user.linked || (await isRequired(connector, 'sso'));
  if (needed) await keepPassword(connector, user);
  return needed;
}
