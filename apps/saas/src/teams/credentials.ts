import { connectorBearerOf, safeEqual, teamTokenOf } from '@trustedlogin-node/crypto';
import { getProperty, Refusal } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';

/** The credentials last accepted for a cached team, to spare hashing them again. They lapse with the cache entry. */
const accepted = new WeakMap<Team, string>();

export const apiKeyHashOf = ({ masterKey }: Saas, apiKey: string): string =>
  masterKey.hash('api key', apiKey);

/** All that is stored of a team's keys. */
export const hashesOf = (saas: Saas, publicKey: string, privateKey: string) => ({
  apiKeyHash: apiKeyHashOf(saas, publicKey),
  bearerHash: saas.masterKey.hash('bearer', connectorBearerOf(privateKey)),
  tokenHash: saas.masterKey.hash('token', teamTokenOf(publicKey, privateKey)),
});

export const hostKeyHashOf = ({ masterKey }: Saas, hostKey: string): string =>
  masterKey.hash('host key', hostKey);

/** Gives the refusal unless the API key is a team's, and the host key, if there is one, that team's too. */
export async function teamOfClient(saas: Saas, apiKey: string, hostKey?: string): Promise<Team | Refusal> {
  const team = await saas.teams.find('apiKeyHash', apiKeyHashOf(saas, apiKey));
  if (!team) return new Refusal(401, 'unknown_api_key', 'The API key is missing or not known.');
  if (hostKey === undefined) return team;
  const hash = hostKeyHashOf(saas, hostKey);
  return [team.hostKeyHash, team.oldHostKeyHash].some((known) => safeEqual(hash, known ?? ''))
    ? team
    : new Refusal(401, 'wrong_host_key', 'The host key is not this team’s, or has been retired or removed.');
}

function fits({ masterKey }: Saas, team: Team, bearer: string, token: string): boolean {
  const both = `${bearer} ${token}`;
  if (safeEqual(both, accepted.get(team) ?? '')) return true;
  const bearerFits = safeEqual(masterKey.hash('bearer', bearer), team.bearerHash);
  const tokenFits = safeEqual(masterKey.hash('token', token), team.tokenHash);
  if (bearerFits && tokenFits) accepted.set(team, both);
  return bearerFits && tokenFits;
}

/** The property that marks a team as deleted. It is named by the token, so only that team's Connector is told. */
export const deletionMarkOf = (tokenHash: string): string => `deleted_team ${tokenHash}`;

/** 403, because the WordPress Connector crashes on 401; and the same for an account that does not exist. */
export async function authenticateConnector(
  saas: Saas,
  accountId: string,
  bearer: string,
  token: string,
): Promise<Team> {
  const team = /^\d{1,16}$/.test(accountId)
    ? await saas.teams.find('accountId', Number(accountId))
    : undefined;
  if (team && fits(saas, team, bearer, token)) return team;
  if (await getProperty(saas.db.read, deletionMarkOf(saas.masterKey.hash('token', token))))
    throw new Refusal(403, 'team_deleted', 'This team has been deleted.');
  throw new Refusal(
    403,
    'wrong_credentials',
    'The account id, the bearer token and X-TL-TOKEN do not belong to one team.',
  );
}
