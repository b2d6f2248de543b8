import { RemoteError, withQuery } from '@trustedlogin-node/protocol';
import { renderFragment } from '@trustedlogin-node/ui';
import type { Connector } from '../core/connector.ts';
import { handleOf, lookUp } from '../logins/find.ts';
import { accessKeysOfLicense } from '../logins/pasted-key.ts';
import type { Team } from '../teams/store.ts';
import { shopLicenses, uploadedLicenses } from './licenses.ts';

/** In three spellings each, this many stay within the 100 search keys that any SaaS takes. */
const LICENSES_A_LOOKUP = 33;
const MOST_LICENSES = 10 * LICENSES_A_LOOKUP;

export const renderNote = (text: string): string => renderFragment({ basePath: '' }, <p>{text}</p>);

/** A link for each live grant. No envelope is fetched, so a sidebar sees no secret and opens no ticket. */
export async function renderSidebar(connector: Connector, team: Team, emails: string[]): Promise<string> {
  if (emails.length === 0) return renderNote('This customer has no email address.');
  const problems = new Set<string>();
  const fromShop = await shopLicenses(connector, team, emails).catch((error) => {
    if (!(error instanceof RemoteError)) throw error;
    problems.add(error.message);
    return [];
  });
  const licenses = [...new Set([...fromShop, ...(await uploadedLicenses(connector, team, emails))])].slice(
    0,
    MOST_LICENSES,
  );

  const batches = [];
  for (let start = 0; start < licenses.length; start += LICENSES_A_LOOKUP)
    batches.push(licenses.slice(start, start + LICENSES_A_LOOKUP));
  const results = await Promise.all(
    batches.map((batch) => lookUp(connector, team, [...new Set(batch.flatMap(accessKeysOfLicense))])),
  );
  const matches = [
    ...new Map(results.flatMap((result) => result.matches).map((match) => [match.secretId, match])).values(),
  ];
  for (const { failure } of results) if (failure) problems.add(failure.message);

  return renderFragment(
    { basePath: '' },
    <>
      {matches.length > 0 && (
        <ul>
          {matches.map((match, position) => (
            <li key={match.secretId}>
              <a
                href={withQuery(`${connector.settings.publicUrl}/`, {
                  ak: match.accessKey,
                  ak_account_id: team.accountId,
                  ak_site: handleOf(match),
                })}
                target="_blank"
                rel="noreferrer"
              >
                {matches.length > 1 ? `Log in to site ${position + 1}` : 'Log in to their site'}
              </a>
            </li>
          ))}
        </ul>
      )}
      {matches.length === 0 && problems.size === 0 && (
        <p>{`No ${licenses.length > 0 ? 'access has been granted' : 'licence is known'} for ${emails.join(', ')}.`}</p>
      )}
      {[...problems].map((problem) => (
        <p key={problem}>{problem}</p>
      ))}
    </>,
  );
}
