import { type GrantStatus, within } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import { apiOf, type Team } from '../teams/store.ts';
import type { KnownGrant } from './grants.ts';

/** By secretId. A grant is missing if the SaaS did not say in time. */
export async function statusesOf(
  connector: Connector,
  teams: Team[],
  grants: KnownGrant[],
): Promise<Map<string, GrantStatus>> {
  const statuses = await Promise.all(
    teams.map((team) => {
      const secretIds = grants
        .filter(({ accountId }) => accountId === team.accountId)
        .map(({ secretId }) => secretId);
      return secretIds.length > 0
        ? within(1500, 'The SaaS', () => apiOf(connector, team).statusOf(secretIds)).catch(() => [])
        : [];
    }),
  );
  return new Map(statuses.flat().map((status) => [status.secretId, status]));
}
