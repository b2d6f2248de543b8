import { cut, type GrantStatus, shownHost, shownSite, withQuery } from '@trustedlogin-node/protocol';
import { Badge, Button, Facts, Form, Hint, Link, Notice, Time } from '@trustedlogin-node/ui';
import { CustomerNotes, TenantName } from '../activity/notes.tsx';
import { ReasonField } from '../logins/hand-off.tsx';
import { HOST_LENGTH, type KnownGrant } from '../notices/grants.ts';
import { withTenant } from '../notices/tenant.ts';
import type { Team } from '../teams/store.ts';
import { endInWords, rightsInWords } from './words.ts';

const BRIEF_LENGTH = 300;

const brief = (text: string, length = BRIEF_LENGTH) =>
  text.length > length ? `${cut(text, length)}…` : text;

/** Shortened for the list, where many strangers' long messages would swamp the page. */
function BriefNotes({ grant: { message, diagnostics, grantHash } }: { grant: KnownGrant }) {
  return (
    <>
      <CustomerNotes message={brief(message)} diagnostics="" />
      {(diagnostics || message.length > BRIEF_LENGTH) && (
        <Link to={withQuery('/inbox', { grant: grantHash })}>
          {diagnostics ? 'Read it all, with diagnostics' : 'Read it all'}
        </Link>
      )}
    </>
  );
}

export function Entry(props: {
  grant: KnownGrant;
  team: Team;
  manyTeams: boolean;
  status?: GrantStatus;
  /** How many live grants it could be taken for, itself included. */
  alike: number;
  /** It has the page to itself. */
  alone: boolean;
  now: number;
}) {
  const { grant, team, status, alike } = props;
  const { siteUrl, tenant, reference, contact, rights, dismissed } = grant;
  const path = `/inbox/${grant.grantHash}`;
  const host = brief(shownHost(siteUrl), HOST_LENGTH);
  const notes = props.alone ? <CustomerNotes {...grant} /> : <BriefNotes grant={grant} />;
  return (
    <li class="tl-stack">
      <div class="tl-row tl-spread">
        <div>
          <h2>{host}</h2>
          <TenantName tenant={tenant} />
          <Hint>
            {brief(shownSite(siteUrl))} · <Time at={grant.heardAt} />
            {props.manyTeams && ` · ${team.name}`} {!status?.proved && <Badge tone="warn">Unproved</Badge>}
          </Hint>
        </div>
        <Form action={`${path}/${dismissed ? 'restore' : 'dismiss'}`}>
          <Button look="plain" label={`${dismissed ? 'Restore' : 'Dismiss'} ${withTenant(host, tenant)}`}>
            {dismissed ? 'Restore' : 'Dismiss'}
          </Button>
        </Form>
      </div>
      {alike > 1 && (
        <Notice tone="warn">
          {tenant
            ? `${alike} live grants at this host name this tenant or none. A tenant chooses its own name, so ask the customer for their key.`
            : `${alike} live grants name this host, and a site usually has one.`}{' '}
          Any that is unproved may be a stranger’s.
        </Notice>
      )}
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
            ['Who is in', status ? status.present.join(', ') || 'Nobody' : 'Not known'],
          ]}
        />
        <Facts
          items={[
            ['Reference', reference],
            ['Says they are', contact],
            ['Message', (grant.message || grant.diagnostics) && notes],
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
