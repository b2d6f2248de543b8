import { accountId, teamKey } from '@trustedlogin-node/protocol';
import { invalid, parseInput, requireKnownEncoding } from '@trustedlogin-node/service';
import * as z from 'zod';
import { parseJsonFile } from '../core/json-file.ts';
import { roleList } from '../core/roles.ts';
import type { TeamChanges } from './store.ts';

/** PHP writes a list with gaps as an object, and an empty map as a list. */
const phpList = (value: unknown) =>
  typeof value === 'object' && value !== null ? Object.values(value) : value;
const phpMap = (value: unknown) => (!value || (Array.isArray(value) && value.length === 0) ? {} : value);

/** The help desks whose secret in WordPress is the one that we check signatures with. */
const WORDPRESS_DESKS = ['helpscout', 'freescout'];

const team = z.object({
  account_id: accountId,
  public_key: teamKey,
  private_key: teamKey,
  name: z.string().nullish(),
  approved_roles: z.preprocess(
    phpList,
    z
      .array(z.string())
      .transform((roles) => roles.join())
      .pipe(roleList)
      .optional(),
  ),
  helpdesk_settings: z
    .preprocess(phpMap, z.record(z.string(), z.object({ secret: z.string().nullish() })))
    .optional(),
});

/** Reads the team settings option of the WordPress Connector. */
export function parseTeamFile(bytes: Uint8Array): TeamChanges[] {
  const json = parseJsonFile(bytes);
  const list = 'account_id' in Object(json) ? [json] : phpList(json);
  const { teams } = parseInput(z.object({ teams: z.array(team).min(1, 'must hold at least one team') }), {
    teams: list,
  });
  if (new Set(teams.map((each) => each.account_id)).size < teams.length)
    throw invalid('The file names one account id twice.');

  return teams.map((each) => {
    const secrets = Object.entries(each.helpdesk_settings ?? {}).flatMap(([provider, { secret }]) =>
      secret && WORDPRESS_DESKS.includes(provider) ? [[provider, secret]] : [],
    );
    requireKnownEncoding(JSON.stringify(each), `Team ${each.account_id}`);
    return {
      accountId: each.account_id,
      publicKey: each.public_key,
      privateKey: each.private_key,
      helpDeskSecrets: Object.fromEntries(secrets),
      ...(each.name && { name: each.name }),
      ...(each.approved_roles && { approvedRoles: each.approved_roles }),
    };
  });
}
