import { invalid, listen, loadFastify } from '@trustedlogin-node/service';

import type { Connector } from '../core/connector.ts';
import { publicKeyRoutes } from '../public-routes.ts';
import { listTeams } from '../teams/store.ts';
import { LoginFailure } from './failures.ts';
import { findGrants } from './find.ts';
import type { Choice } from './open.ts';
import { previewGrants, SITES_A_PAGE } from './open.ts';

/**
 * Serves our signature key, which the SaaS fetches during a check. If the port is taken, the running Connector does
 * that.
 */
function standInForService(connector: Connector): Promise<(() => Promise<void>) | undefined> {
  const app = loadFastify()();
  for (const prefix of new Set(['', connector.settings.basePath]))
    app.register(async (scope) => publicKeyRoutes(scope, connector), { prefix });
  return listen(app, connector.settings).catch(() => undefined);
}

/** For the command line: opens a key's envelopes in every team, and gives only addresses and problems. */
export async function checkKey(
  connector: Connector,
  key: string,
): Promise<{ siteUrls: string[]; problems: string[] }> {
  const teams = await listTeams(connector);
  if (teams.length === 0)
    throw invalid('This Connector has no team yet. Add one with: trustedlogin connector team add');
  const matches = await findGrants(connector, teams, key);
  const stop = await standInForService(connector);
  const choices: Choice[] = [];
  try {
    for (let page = 0; page * SITES_A_PAGE < matches.length; page++)
      choices.push(...(await previewGrants(connector, matches, { id: 0, name: 'Command-line check' }, page)));
  } finally {
    await stop?.();
  }
  if (choices.every(({ outcome }) => outcome instanceof LoginFailure)) throw choices.at(-1)?.outcome;
  const outcomes = choices.map(({ outcome }) => outcome);
  return {
    siteUrls: outcomes.flatMap((outcome) => (outcome instanceof LoginFailure ? [] : outcome.siteUrl)),
    problems: [
      ...new Set(outcomes.flatMap((outcome) => (outcome instanceof LoginFailure ? outcome.message : []))),
    ],
  };
}
