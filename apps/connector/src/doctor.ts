import { randomHex } from '@trustedlogin-node/crypto';
import { isRefusal, TICKET } from '@trustedlogin-node/protocol';
import type { Environment, Finding } from '@trustedlogin-node/service';
import { Caution, examine, examineClock, examineService } from '@trustedlogin-node/service';
import type { Connector } from './core/connector.ts';
import type { SsoSettings } from './core/settings.ts';
import { readConnectorSettings } from './core/settings.ts';
import { freshProof } from './keys/keyring.ts';
import { saasKeyStatus } from './keys/saas-key.ts';
import { loginFailureOf } from './logins/failures.ts';
import { openConnector } from './open.ts';
import type { Team } from './teams/store.ts';
import { apiOf, listTeams } from './teams/store.ts';

async function trySaas(connector: Connector): Promise<string> {
  const { pinned, offered } = await saasKeyStatus(connector);
  if (pinned && pinned !== offered)
    throw new Error(
      'Its signing key is not the pinned one. If that is expected, accept it with connector keys saas.',
    );
  return pinned ? 'It answers, with the signing key that is pinned.' : 'It answers.';
}

/** The SaaS looks for a grant only once it has fetched our key and checked our signature, so "no such grant" proves both ways. */
async function tryTeam(connector: Connector, team: Team): Promise<string> {
  const proof = await freshProof(connector);
  try {
    await apiOf(connector, team).fetchEnvelope(
      randomHex(16),
      { user: { id: 0, name: 'trustedlogin doctor' }, ...proof },
      TICKET.none,
    );
  } catch (error) {
    const failure = isRefusal(error, 404) ? undefined : loginFailureOf(error);
    if (failure) throw failure.kind === 'paused' ? new Caution(failure.message) : failure;
  }
  return 'The SaaS accepts its keys, and reaches this Connector.';
}

async function examineTeams(connector: Connector): Promise<Finding[]> {
  const teams = await listTeams(connector);
  if (teams.length === 0)
    return [{ check: 'teams', status: 'warning', detail: 'None is connected. Add one under Teams.' }];
  return Promise.all(teams.map((team) => examine(`team ${team.accountId}`, () => tryTeam(connector, team))));
}

async function tryProvider(sso: SsoSettings): Promise<string> {
  await (await import('./sso/oidc.ts')).discover(sso);
  return 'It describes itself. Only a sign-in can try the client’s secret.';
}

export const examineConnector = (environment: Environment): Promise<Finding[]> =>
  examineService('connector', {
    read: () => readConnectorSettings(environment),
    open: openConnector,
    own: ({ saasUrl, sso }, connector) => [
      ...(connector
        ? [examine('SaaS', () => trySaas(connector), 'Check TL_SAAS_URL, and that the SaaS is running.')]
        : []),
      ...(saasUrl ? [examineClock('the SaaS', `${saasUrl}/envelope-signing-pubkey`)] : []),
      ...(connector && saasUrl ? [examineTeams(connector)] : []),
      ...(sso
        ? [
            examine('identity provider', () => tryProvider(sso), 'Check TL_OIDC_ISSUER.'),
            examineClock('the identity provider', sso.issuer),
          ]
        : []),
    ],
  });
