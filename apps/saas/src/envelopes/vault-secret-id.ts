import type nodeVault from 'node-vault';
import * as z from 'zod';
import { statusOf } from './vault-client.ts';

const secretIdFacts = z.object({
  data: z.object({ secret_id_ttl: z.number(), secret_id_num_uses: z.number(), expiration_time: z.string() }),
});

const limited = (limit: string, setting: string) => ({
  known: true,
  warning: `VAULT_SECRET_ID ${limit}, and grants and logins fail once it no longer gets a token. Make one with ${setting} at 0.`,
});

/** Whether an AppRole's secret id will stop working. It is not `known` if the policy does not let us ask. */
export async function lookUpSecretId(
  client: nodeVault.client,
  roleName: string | undefined,
  secret_id: string,
): Promise<{ known: boolean; warning?: string }> {
  if (!roleName) return { known: false };
  let reply: unknown;
  try {
    reply = await client.write(`auth/approle/role/${encodeURIComponent(roleName)}/secret-id/lookup`, {
      secret_id,
    });
  } catch (error) {
    if (!statusOf(error)) throw error;
    if (statusOf(error) !== 404) return { known: false };
  }
  // Vault forgets one that has ended, and answers 204 or 404.
  if (!reply) return limited('is used up or has expired', 'secret_id_num_uses and secret_id_ttl');
  const facts = secretIdFacts.safeParse(reply).data?.data;
  if (facts?.secret_id_ttl)
    return limited(`expires on ${facts.expiration_time.slice(0, 10)}`, 'secret_id_ttl');
  if (facts?.secret_id_num_uses) return limited('works only a number of times', 'secret_id_num_uses');
  return { known: facts !== undefined };
}
