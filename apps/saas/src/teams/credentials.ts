import { connectorBearerOf, safeEqual, teamTokenOf } from '@trustedlogin-node/crypto';
import { Refusal } from '@trustedlogin-node/service';
import type { Saas } from '../saas.ts';
import type { Team } from './store.ts';

/** All that is stored of a team's keys. */
export const hashesOf = ({ masterKey }: Saas, publicKey: string, privateKey: string) => ({
  apiKeyHash: masterKey.hash('api key', publicKey),
  bearerHash: masterKey.hash('bearer', connectorBearerOf(privateKey)),
  tokenHash: masterKey.hash('token', teamTokenOf(publicKey, privateKey)),
});

export async function authenticateClient(saas: Saas, apiKey: string): Promise<Team> {
  const team = await saas.teams.find('apiKeyHash', saas.masterKey.hash('api key', apiKey));
  if (!team) throw new Refusal(401, 'unknown_api_key', 'The API key is missing or not known.');
  return team;
}

/** 403, because the WordPress Connector crashes on 401; and the same for an account that does not exist. */
export async function authenticateConnector(
  saas: Saas,
  accountId: string,
  bearer: string,
  token: string,
): Promise<Team> {
  const { masterKey, teams } = saas;
  const team = /^\d{1,16}$/.test(accountId) ? await teams.find('accountId', Number(accountId)) : undefined;
  const bearerFits = safeEqual(masterKey.hash('bearer', bearer), team?.bearerHash ?? '');
  const tokenFits = safeEqual(masterKey.hash('token', token), team?.tokenHash ?? '');
  if (!team || !bearerFits || !tokenFits) {
    throw new Refusal(
      403,
      'wrong_credentials',
      'The account id, the bearer token and X-TL-TOKEN do not belong to one team.',
    );
  }
  return team;
}
