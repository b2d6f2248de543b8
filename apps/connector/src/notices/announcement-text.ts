// An announcement names the site, the tenant and the reference, and links to the inbox. It holds no key.

import { cut, oneLine, shownHost, withQuery } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';
import type { KnownGrant } from './grants.ts';
import { HOST_LENGTH } from './grants.ts';
import { statusesOf } from './statuses.ts';

const MOST_NAMED = 10;

/**
 * Keeps a stranger's text from becoming a link or a mention. Chat and mail programs share no way to escape it, so
 * only plain characters stay, and a dot or colon that could be part of an address is put in brackets.
 */
export const inert = (text: string): string =>
  oneLine(text.replace(/[^\p{L}\p{N}\p{M}#&'’,+.:-]+/gu, ' ')).replace(/[.:](?=\S)/g, '[$&]');

const UNPROVED = 'anyone can make a grant for any address.';

/** A stranger cannot fake "(proved)", since `inert` drops parentheses. */
const lineOf = ({ siteUrl, tenant, reference }: KnownGrant, proved: boolean): string =>
  [
    inert(cut(shownHost(siteUrl), HOST_LENGTH)),
    tenant && `tenant ${inert(tenant)}`,
    reference && `reference ${inert(reference)}`,
  ]
    .filter(Boolean)
    .join(', ') + (proved ? ' (proved)' : '');

/** A grant is unproved unless the SaaS says otherwise in time. */
export async function wordsFor(
  connector: Connector,
  team: Team,
  grants: KnownGrant[],
): Promise<{ subject: string; text: string }> {
  const [only] = grants.length === 1 ? grants : [];
  const named = grants.slice(0, MOST_NAMED);
  const statuses = await statusesOf(connector, [team], named);
  const proved = named.filter(({ secretId }) => statuses.get(secretId)?.proved);
  const lines = named.map((grant) => lineOf(grant, proved.includes(grant)));
  const doubt =
    proved.length < named.length ? [`Unproved${proved.length > 0 ? ' unless marked' : ''}: ${UNPROVED}`] : [];
  const more = grants.length > MOST_NAMED ? [`and ${grants.length - MOST_NAMED} more`] : [];
  const link = withQuery(`${connector.settings.publicUrl}/inbox`, { grant: only?.grantHash });
  return {
    subject: `${only ? 'A site has' : `${grants.length} sites have`} granted access to ${inert(team.name)}`,
    text: [...lines, ...more, '', ...doubt, link].join('\n'),
  };
}
