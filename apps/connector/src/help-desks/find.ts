// The live grants that belong to a help-desk ticket. No envelope is fetched, so a sidebar sees no secret and starts
// no login.

import { grantHashOf } from '@trustedlogin-node/crypto';
import type { GrantStatus } from '@trustedlogin-node/protocol';
import { RemoteError } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import type { Match } from '../logins/find.ts';
import { lookUp } from '../logins/find.ts';
import { accessKeysOfLicense } from '../logins/pasted-key.ts';
import type { KnownGrant } from '../notices/grants.ts';
import { contactHashOf, knownGrantOf, liveGrants, referenceHashOf } from '../notices/grants.ts';
import type { Team } from '../teams/store.ts';
import { apiOf } from '../teams/store.ts';
import { uploadedLicenses } from './licenses.ts';
import type { Ticket } from './provider.ts';
import type { HeldLicense } from './shop.ts';
import { shopLicenses } from './shop.ts';

/** In three spellings each, this many stay within the 100 search keys that any SaaS takes. */
const LICENSES_A_LOOKUP = 33;
const MOST_LICENSES = 10 * LICENSES_A_LOOKUP;
export const MOST_ENTRIES = 40;

export interface Found {
  secretId: string;
  known?: KnownGrant;
  /** For a grant that no notice has told of. */
  status?: GrantStatus;
  licensed?: { match: Match; license: HeldLicense };
}

async function licensesFor(
  connector: Connector,
  team: Team,
  emails: string[],
  problems: Set<string>,
): Promise<HeldLicense[]> {
  if (emails.length === 0) return [];
  const fromShop = await shopLicenses(connector, team, emails).catch((error) => {
    if (!(error instanceof RemoteError)) throw error;
    problems.add(error.message);
    return [];
  });
  const uploaded = (await uploadedLicenses(connector, team, emails)).filter(
    (key) => !fromShop.some((each) => each.key === key),
  );
  return [...fromShop, ...[...new Set(uploaded)].map((key) => ({ key }))].slice(0, MOST_LICENSES);
}

async function byLicense(
  connector: Connector,
  team: Team,
  licenses: HeldLicense[],
  problems: Set<string>,
): Promise<Found[]> {
  const batches = [];
  for (let start = 0; start < licenses.length; start += LICENSES_A_LOOKUP)
    batches.push(
      new Map(
        licenses
          .slice(start, start + LICENSES_A_LOOKUP)
          .flatMap((each) => accessKeysOfLicense(each.key).map((key) => [key, each])),
      ),
    );
  const found = await Promise.all(
    batches.map(async (licenseOf) => {
      const { matches, failure } = await lookUp(connector, team, [...licenseOf.keys()]);
      if (failure) problems.add(failure.message);
      return matches.flatMap((match) => {
        const license = licenseOf.get(match.accessKey ?? '');
        return license ? { secretId: match.secretId, licensed: { match, license } } : [];
      });
    }),
  );
  return found.flat();
}

/** Matches by licence come first. Anyone can claim a reference or a contact address, and must not push those out. */
export async function findForTicket(connector: Connector, team: Team, { emails, reference }: Ticket) {
  const problems = new Set<string>();
  const licenses = await licensesFor(connector, team, emails, problems);
  const licensed = await byLicense(connector, team, licenses, problems);
  const found = new Map(licensed.slice(0, MOST_ENTRIES).map((each) => [each.secretId, each]));

  const ofTeam = liveGrants(connector)
    .selectAll()
    .where('accountId', '=', team.accountId)
    .orderBy('id', 'desc')
    .limit(MOST_ENTRIES + 1);
  const having = (column: 'grantHash' | 'referenceHash' | 'contactHash', hashes: string[]) =>
    hashes.length > 0
      ? ofTeam
          .where(column, 'in', hashes)
          .$if(column !== 'grantHash', (query) => query.where('dismissed', '=', 0))
          .execute()
      : [];
  const rows = await Promise.all([
    having('grantHash', [...found.keys()].map(grantHashOf)),
    having(
      'contactHash',
      emails.map((email) => contactHashOf(connector, email)),
    ),
    having('referenceHash', reference ? [referenceHashOf(connector, reference)] : []),
  ]);
  for (const known of rows.flat().map((row) => knownGrantOf(connector, row)))
    found.set(known.secretId, { ...found.get(known.secretId), secretId: known.secretId, known });

  const untold = [...found.values()].filter(({ known }) => !known).map(({ secretId }) => secretId);
  const statuses =
    untold.length > 0
      ? await apiOf(connector, team)
          .statusOf(untold)
          .catch(() => [])
      : [];
  return {
    found: [...found.values()]
      .slice(0, MOST_ENTRIES)
      .map(
        (each): Found => ({ ...each, status: statuses.find(({ secretId }) => secretId === each.secretId) }),
      ),
    more: Math.max(licensed.length, found.size) > MOST_ENTRIES,
    licenses,
    problems: [...problems],
  };
}
