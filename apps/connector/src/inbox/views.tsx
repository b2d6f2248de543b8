import { shownHost, shownSite } from '@trustedlogin-node/protocol';
import { Button, Facts, Form, Hint, Link, Notice, Time } from '@trustedlogin-node/ui';
import { CustomerNotes } from '../activity/notes.tsx';
import { ReasonField } from '../logins/hand-off.tsx';
import type { KnownGrant } from '../notices/grants.ts';
import type { Team } from '../teams/store.ts';
import { endInWords, rightsInWords } from './words.ts';

export function Entry(props: {
  grant: KnownGrant;
  team: Team;
  manyTeams: boolean;
  present?: string[];
  now: number;
}) {
  const { grant, team, present } = props;
  const { siteUrl, reference, contact, rights, dismissed } = grant;
  const path = `/inbox/${grant.grantHash}`;
  const host = shownHost(siteUrl);
  return (
    <li class="tl-stack">
      <div class="tl-row tl-spread">
        <div>
          <h2>{host}</h2>
          <Hint>
            {shownSite(siteUrl)} · <Time at={grant.heardAt} />
            {props.manyTeams && ` · ${team.name}`}
          </Hint>
        </div>
        <Form action={`${path}/${dismissed ? 'restore' : 'dismiss'}`}>
          <Button look="plain" label={`${dismissed ? 'Restore' : 'Dismiss'} ${host}`}>
            {dismissed ? 'Restore' : 'Dismiss'}
          </Button>
        </Form>
      </div>
      <div class="tl-columns">
        <Facts
          items={[
            [
              'Rights',
              <>
                {rightsInWords(rights)} <span class="tl-hint">{rights.capabilities.join(', ')}</span>
              </>,
            ],
            ['Ends', endInWords(grant.expiresAt, props.now)],
            ['Who is in', present ? present.join(', ') || 'Nobody' : 'Not known'],
          ]}
        />
        <Facts
          items={[
            ['Reference', reference],
            ['Says they are', contact],
            ['Message', (grant.message || grant.diagnostics) && <CustomerNotes {...grant} />],
          ]}
        />
      </div>
      <Form action={`${path}/open`}>
        <div class="tl-inline">
          <ReasonField placeholder={reference} />
          <Button>Log in</Button>
        </div>
      </Form>
    </li>
  );
}

export function TeamsWithoutInbox({ teams, admin }: { teams: Team[]; admin: boolean }) {
  return (
    <>
      {teams.map(({ accountId, name }) => (
        <Notice key={accountId} tone="info">
          The inbox is off for {name}, so its customers must send their key.{' '}
          {admin ? <Link to={`/teams/${accountId}/logins`}>Turn it on</Link> : 'An admin can turn it on.'}
        </Notice>
      ))}
    </>
  );
}
