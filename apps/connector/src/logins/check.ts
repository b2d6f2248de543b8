import { invalid } from '@trustedlogin-node/service';
import type { Connector } from '../connector.ts';
import { listTeams } from '../teams/store.ts';
import { LoginFailure } from './failures.ts';
import { findGrants } from './find.ts';
import { previewGrants } from './open.ts';

/** For the command line: opens a key's envelopes in every team, and gives only addresses and problems. */
export async function checkKey(
  connector: Connector,
  key: string,
): Promise<{ siteUrls: string[]; problems: string[] }> {
  const teams = await listTeams(connector);
  if (teams.length === 0)
    throw invalid('This Connector has no team yet. Add one with: trustedlogin connector team add');
  const choices = await previewGrants(connector, await findGrants(connector, teams, key), {
    id: 0,
    name: 'Command-line check',
  });
  const outcomes = choices.map(({ outcome }) => outcome);
  return {
    siteUrls: outcomes.flatMap((outcome) => (outcome instanceof LoginFailure ? [] : outcome.siteUrl)),
    problems: outcomes.flatMap((outcome) => (outcome instanceof LoginFailure ? outcome.message : [])),
  };
}
