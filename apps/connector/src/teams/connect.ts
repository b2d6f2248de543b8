import { generateAccessKey } from '@trustedlogin-node/crypto';
import { isRefusal, RemoteError, SECOND_MS, type TeamCredentials } from '@trustedlogin-node/protocol';
import { invalid, type TeamJob, type User } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { trustedSaasKey } from '../keys/saas-key.ts';
import { apiOf, findTeam, saveTeam, type Team, type TeamChanges, teamIdsWith } from './store.ts';

/** Where the SaaS reads this Connector's signature key. */
export const endpointOf = ({ settings }: Connector): string =>
  `${settings.internalUrl ?? settings.publicUrl}/wp-json/`;

function reasonOf(error: unknown): string {
  if (!(error instanceof RemoteError)) throw error;
  if (isRefusal(error, 401, 403, 404))
    return 'The SaaS does not accept these credentials. Check the account id, the API key and the private key.';
  if (isRefusal(error, 402)) return 'The SaaS says that this account needs payment.';
  return `${error.message} Check TL_SAAS_URL, and that the SaaS is running.`;
}

async function connect(connector: Connector, credentials: TeamCredentials): Promise<Partial<Team>> {
  const own = endpointOf(connector);
  const { name, status, endpoint = own } = await apiOf(connector, credentials).connect(own);
  // Pins the SaaS's signing key now, so that even the first envelope must be signed.
  await trustedSaasKey(connector);
  if (status !== 'active')
    return { name, status: 'failed', statusDetail: 'The SaaS says that this account is not active.' };
  const elsewhere = `The SaaS takes this team's signature key from ${endpoint}, so logins here work only while that Connector runs with the same keys. The team's owner can change the endpoint to ${own}`;
  return { name, status: 'connected', statusDetail: endpoint === own ? '' : elsewhere };
}

/** Proves the credentials by a lookup, which unlike connecting does not fix the team's endpoint for good. */
async function probe(connector: Connector, credentials: TeamCredentials): Promise<Partial<Team>> {
  await apiOf(connector, credentials)
    .lookUp([generateAccessKey()])
    .catch((error) => (isRefusal(error, 423) ? undefined : Promise.reject(error)));
  return { status: 'unchecked', statusDetail: '' };
}

/** Saves the team, or its new keys, only if the SaaS accepts them. A Connector that has never run connects when it does. */
export async function addTeam(
  connector: Connector,
  team: TeamChanges & TeamCredentials,
  by: User | undefined,
): Promise<void> {
  const { addressKnown } = connector.settings;
  const outcome = await (addressKnown ? connect : probe)(connector, team).catch((error) =>
    Promise.reject(invalid(reasonOf(error))),
  );
  await saveTeam(connector, { ...team, ...outcome }, by);
}

/** Asks the SaaS again, and keeps the answer as the team's status. */
export async function checkTeam(connector: Connector, team: Team, by?: User): Promise<void> {
  const outcome = await connect(connector, team).catch((error) => ({
    status: 'failed' as const,
    statusDetail: reasonOf(error),
  }));
  await saveTeam(connector, { accountId: team.accountId, ...outcome }, by);
}

export const connectionJob = (connector: Connector): TeamJob => ({
  name: 'team connection',
  everyMs: 30 * SECOND_MS,
  teams: () => teamIdsWith(connector, 'unchecked', 'failed'),
  async runFor(accountId) {
    const team = await findTeam(connector, accountId);
    if (team) await checkTeam(connector, team);
    return false;
  },
});
