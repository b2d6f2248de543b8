import { attemptId, type FailureReason, type StoredAttempt } from '@trustedlogin-node/protocol';
import { Facts, Link, Notice } from '@trustedlogin-node/ui';
import type { Connector } from '../core/connector.ts';
import { apiOf, type Team } from '../teams/store.ts';
import { loginFailureOf } from './failures.ts';

const ADVICE = new Map<string, string>(
  Object.entries({
    access_expired: 'The access had expired. Ask the customer to grant it again.',
    access_revoked: 'The customer had revoked the access. Ask them to grant it again.',
    wrong_identifier:
      'The site did not recognise the login secret. Ask the customer to revoke and grant again.',
    lockdown:
      'The site has locked support logins after repeated wrong attempts. Wait 20 minutes, then try again.',
    no_ticket: 'That login was already used, or is over 10 minutes old. Paste the key again.',
    stale_pass:
      'The login was over 10 minutes old, or the site’s clock is that far from ours. Paste the key again; if that fails, compare the clocks.',
    pass_required:
      'The site takes only signed passes, and this grant is from before it did. Ask the customer to revoke and grant again.',
    paused: 'The team is in Pause Mode. Its owner can resume logins on the SaaS dashboard.',
    saas_refused:
      'The SaaS would not confirm the login to the site. Check that the site has the team’s present API key, and no retired host key.',
    saas_unreachable:
      'The site could not reach the SaaS. Ask the customer whether it may make outgoing connections.',
    cross_site:
      'The site’s public address is not the one that it is configured with. Ask the customer to correct it.',
    denied: 'The customer denied this login. Ask them why before you try again.',
    request_lapsed:
      'This login waited for the customer’s approval, and lapsed unused. Ask them to expect it, and log in again.',
    site_error: 'The site had an error of its own. Ask the customer for its log.',
  } satisfies Record<FailureReason, string>),
);

const GENERAL_ADVICE = {
  login_failed:
    'The site could not start the login. Paste the key again; if that fails, ask the customer to grant again.',
  security_check_failed:
    'A security check on the site blocked the login. Wait 20 minutes, then paste the key again.',
};

export async function findAttempt(
  connector: Connector,
  teams: Team[],
  id: unknown,
): Promise<StoredAttempt | undefined> {
  const known = attemptId.safeParse(id).data;
  if (!known) return undefined;
  const results = await Promise.allSettled(teams.map((team) => apiOf(connector, team).fetchAttempt(known)));
  const found = results.find((result) => result.status === 'fulfilled');
  // A SaaS without this route may refuse in any way, so only no answer or a server error counts as an outage.
  const outage = results.find((result) => result.status === 'rejected' && !(result.reason.status < 500));
  if (!found && outage?.status === 'rejected') throw loginFailureOf(outage.reason);
  return found?.value;
}

/** The report's own words are shown as text only: anyone with the API key can file one. */
export function AttemptView({ attempt }: { attempt?: StoredAttempt }) {
  return (
    <>
      <Notice tone="warn">
        {attempt
          ? (ADVICE.get(attempt.detailed_reason) ?? GENERAL_ADVICE[attempt.code])
          : 'The SaaS has no report of this attempt for your teams. Paste the key again; if that fails, ask the customer to grant again.'}
      </Notice>
      {attempt && (
        <Facts
          items={[
            ['Site', attempt.client_site_url],
            ['Reported reason', attempt.detailed_reason || attempt.code],
            ['When', attempt.attempted_at],
          ]}
        />
      )}
      <Link to="/" button="primary">
        Paste a key
      </Link>
    </>
  );
}
