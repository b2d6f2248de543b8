import { accountId, teamKey } from '@trustedlogin-node/protocol';
import {
  actionsOf,
  currentUser,
  goTo,
  noFields,
  type PageHandler,
  showPage,
  showTabbedPage,
  submit,
} from '@trustedlogin-node/service';
import {
  Badge,
  Button,
  Card,
  Checkbox,
  Facts,
  Field,
  Form,
  Hint,
  Link,
  Notice,
  Table,
} from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { DEFAULT_ROLES, roleList } from '../core/roles.ts';
import { addTeam, checkTeam, endpointOf } from './connect.ts';
import { listTeams, removeTeam, requireTeam, saveTeam, type Team } from './store.ts';

const STATUSES = {
  connected: ['good', 'Connected'],
  unchecked: ['info', 'Not checked yet'],
  failed: ['bad', 'Not connected'],
} as const;

const keysForm = z.object({ apiKey: teamKey, privateKey: teamKey });

const Status = ({ team: { status } }: { team: Team }) => (
  <Badge tone={STATUSES[status][0]}>{STATUSES[status][1]}</Badge>
);

const KeyFields = () => (
  <div class="tl-inline">
    <Field name="apiKey" label="API key" autocomplete="off" required />
    <Field name="privateKey" label="Private key" type="password" autocomplete="off" required />
  </div>
);

const RolesField = ({ roles }: { roles: string[] }) => (
  <Field
    name="roles"
    label="Approved roles"
    value={roles.join(', ')}
    hint="People with any of these may log in to this team’s customers."
  />
);

export const teamInPath = (connector: Connector, request: FastifyRequest): Promise<Team> =>
  requireTeam(connector, Number((request.params as { accountId: string }).accountId));

const TABS = { Connection: '', Logins: '/logins', 'Help desks': '/help-desks' };

export const showTeamPage = (
  reply: FastifyReply,
  { name, accountId }: Team,
  current: keyof typeof TABS,
  content: ComponentChildren,
): FastifyReply => showTabbedPage(reply, { name, path: `/teams/${accountId}`, tabs: TABS, current }, content);

export function teamPages(admin: FastifyInstance, connector: Connector): void {
  const teamsPage: PageHandler = async (_request, reply) => {
    const teams = await listTeams(connector);
    return showPage(
      reply,
      'Teams',
      <>
        <h1>Teams</h1>
        {teams.length > 0 && (
          <Card>
            <Table
              columns={['Team', 'Account id', 'Approved roles', 'Status']}
              rows={teams.map((team) => [
                <Link to={`/teams/${team.accountId}`}>{team.name}</Link>,
                team.accountId,
                team.approvedRoles.join(', '),
                <Status team={team} />,
              ])}
              empty=""
            />
          </Card>
        )}
        <Card title={teams.length > 0 ? 'Connect another team' : 'Connect your team'}>
          <Hint>
            The SaaS showed these values when the team was created. They are checked against{' '}
            <code>{connector.settings.saasUrl}</code>.
          </Hint>
          <Form action="/teams">
            <Field name="accountId" label="Account id" inputMode="numeric" required />
            <KeyFields />
            <RolesField roles={DEFAULT_ROLES} />
            <Button>Connect team</Button>
          </Form>
        </Card>
      </>,
    );
  };

  const teamPage: PageHandler = async (request, reply) => {
    const team = await teamInPath(connector, request);
    const path = `/teams/${team.accountId}`;
    return showTeamPage(
      reply,
      team,
      'Connection',
      <>
        <Card>
          {team.statusDetail && (
            <Notice tone={team.status === 'failed' ? 'bad' : 'warn'}>{team.statusDetail}</Notice>
          )}
          <Facts
            items={[
              ['Status', <Status team={team} />],
              ['Account id', team.accountId],
              ['API key', <code>{team.publicKey}</code>],
              ['Endpoint', <code>{endpointOf(connector)}</code>],
            ]}
          />
          <Form action={`${path}/check`}>
            <Button look="plain">Check the connection</Button>
          </Form>
        </Card>
        <Card title="Who may log in">
          <Hint>
            Whoever loses the team is signed out, and their secret links end. So do their sessions on its
            sites, except on WordPress or where the agent or the SaaS is of release 1.0.0.
          </Hint>
          <Form action={`${path}/roles`}>
            <RolesField roles={team.approvedRoles} />
            <Button look="plain">Save roles</Button>
          </Form>
        </Card>
        <Card title="New keys">
          <Form action={`${path}/keys`}>
            <KeyFields />
            <Button look="plain">Save keys</Button>
          </Form>
        </Card>
        <Card title="Remove team">
          <Hint>Everyone who serves it loses it, as described above.</Hint>
          <Form action={`${path}/remove`}>
            <Checkbox
              name="confirm"
              label="Remove its keys, help-desk secrets and licences from this Connector"
              required
            />
            <Button look="danger">Remove team</Button>
          </Form>
        </Card>
      </>,
    );
  };

  const change = actionsOf(admin, {
    path: '/teams/:accountId',
    page: teamPage,
    subjectOf: (request) => teamInPath(connector, request),
    backTo: (team, _request, name) => (name === 'remove' ? '/teams' : `/teams/${team.accountId}`),
  });

  admin.get('/teams', teamsPage);
  admin.post(
    '/teams',
    submit(
      keysForm.extend({ accountId, roles: roleList }),
      teamsPage,
      async ({ apiKey, roles, ...input }, request, reply) => {
        await addTeam(connector, { ...input, publicKey: apiKey, approvedRoles: roles }, currentUser(request));
        return goTo(reply, `/teams/${input.accountId}`, 'The team is connected.');
      },
    ),
  );
  admin.get('/teams/:accountId', teamPage);
  change('check', noFields, (team, _input, request) =>
    checkTeam(connector, team, currentUser(request)).then(() => undefined),
  );
  change('roles', z.object({ roles: roleList }), async ({ accountId }, { roles }, request) => {
    await saveTeam(connector, { accountId, approvedRoles: roles }, currentUser(request));
    return 'The roles are saved.';
  });
  change('keys', keysForm, async ({ accountId }, { apiKey, privateKey }, request) => {
    await addTeam(connector, { accountId, publicKey: apiKey, privateKey }, currentUser(request));
    return 'The keys are saved.';
  });
  change('remove', z.object({ confirm: z.string('must be ticked') }), async (team, _input, request) => {
    await removeTeam(connector, team, currentUser(request));
    return 'The team is removed.';
  });
}
