import { type Clock, MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Warnings } from '@trustedlogin-node/service';
import type nodeVault from 'node-vault';
import * as z from 'zod';
import type { VaultSettings } from '../core/settings.ts';
import { SetupError, statusOf } from './vault-client.ts';
import { lookUpSecretId } from './vault-secret-id.ts';

/** Five refusals with less than 15 minutes between them lock the role, for healthy instances too. */
const REFUSED_WAIT_MS = 16 * MINUTE_MS;

/** The first wait is short, since the role may be being set up at this very moment. */
const FIRST_REFUSED_WAIT_MS = 20 * SECOND_MS;
/** A 403 for a token younger than this comes from its policy, so logging in again would not help. */
const FRESH_MS = 5 * SECOND_MS;

const lease = z.object({ auth: z.object({ lease_duration: z.number() }) });
const login = z.object({
  auth: z.object({
    lease_duration: z.number(),
    metadata: z.object({ role_name: z.string().optional() }).nullish(),
  }),
});
const tokenFacts = z.object({
  data: z.object({
    ttl: z.number(),
    renewable: z.boolean().optional(),
    period: z.number().optional(),
    explicit_max_ttl: z.number().optional(),
    num_uses: z.number().optional(),
  }),
});

/** Keeps the client's token alive, or replaces it by AppRole. */
export function loginOf(
  client: nodeVault.client,
  { appRole }: VaultSettings,
  clock: Clock,
  warnings: Warnings,
) {
  let loggedInAt: number | undefined;
  let loggingIn: Promise<void> | undefined;
  let refused: { until: number; error: Error } | undefined;
  let renewAt = 0;
  let roleName: string | undefined;
  let limitsRead = false;

  const renewHalfway = (seconds: number) => {
    renewAt = seconds > 0 ? clock() + (seconds * SECOND_MS) / 2 : Number.POSITIVE_INFINITY;
  };

  async function logIn(): Promise<void> {
    if (refused && clock() < refused.until) throw refused.error;
    try {
      const { auth } = login.parse(await client.approleLogin(appRole));
      renewHalfway(auth.lease_duration);
      roleName = auth.metadata?.role_name;
      loggedInAt = clock();
      refused = undefined;
    } catch (cause) {
      const status = statusOf(cause);
      if (status !== 400 && status !== 403) throw cause;
      const error = new SetupError(
        `Vault refuses VAULT_ROLE_ID and VAULT_SECRET_ID (HTTP ${status}). So as not to lock the role, they are tried again only every 16 minutes, or at a restart.`,
      );
      refused = { until: clock() + (refused ? REFUSED_WAIT_MS : FIRST_REFUSED_WAIT_MS), error };
      throw error;
    }
  }

  function logInOnce(): Promise<void> {
    loggingIn ??= logIn().finally(() => {
      loggingIn = undefined;
    });
    return loggingIn;
  }

  async function authorised<Result>(request: () => Promise<Result>): Promise<Result> {
    if (appRole && loggedInAt === undefined) await logInOnce();
    try {
      return await request();
    } catch (error) {
      // A token that has expired or been revoked looks like any other 403.
      if (!appRole || statusOf(error) !== 403) throw error;
      if (clock() - (loggedInAt ?? 0) >= FRESH_MS) await logInOnce();
      return request();
    }
  }

  const limitsOfSecretId = async () =>
    appRole && authorised(() => lookUpSecretId(client, roleName, appRole.secret_id));

  /** Renews the token when due, and warns of limits on it. node-vault's own renewal stops for good after one failure. */
  async function keepAlive(): Promise<void> {
    if (limitsRead && clock() < renewAt) return;
    const facts = tokenFacts.parse(await authorised(() => client.tokenLookupSelf())).data;
    warnings.set(
      'vault token uses',
      facts.num_uses
        ? 'Vault’s token may be used only a number of times, after which grants and logins fail. Set token_num_uses to 0.'
        : undefined,
    );
    if (appRole) warnings.set('vault secret id', (await limitsOfSecretId())?.warning);
    limitsRead = true;
    const seconds = facts.renewable
      ? lease.parse(await authorised(() => client.tokenRenewSelf())).auth.lease_duration
      : facts.ttl;
    renewHalfway(seconds);
    const lasts = appRole || seconds === 0 || (facts.renewable && facts.period && !facts.explicit_max_ttl);
    const day = new Date(clock() + seconds * SECOND_MS).toISOString().slice(0, 10);
    warnings.set(
      'vault token',
      lasts
        ? undefined
        : `VAULT_TOKEN has a maximum life, which may end as early as ${day}. Grants and logins will then fail. Use a periodic token or an AppRole.`,
    );
  }

  return { authorised, keepAlive, limitsOfSecretId };
}
