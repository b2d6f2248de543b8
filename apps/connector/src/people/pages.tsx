import {
  actionsOf,
  checkbox,
  currentUser,
  email,
  goTo,
  Invitations,
  listInvitations,
  listUsers,
  noFields,
  notFound,
  type PageHandler,
  resetPassword,
  resetTotp,
  showInvitation,
  showPage,
  submit,
  type User,
  withdrawInvitations,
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
  Row,
  Table,
} from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Connector } from '../core/connector.ts';
import { ADMIN, roleList } from '../core/roles.ts';
import { invite, isTotpRequired, removePerson, requireTotp, setDisabled, setRoles } from './people.ts';

const ROLES_HINT = `Separate roles by commas. “${ADMIN}” manages this Connector; each team lists the roles that may log in.`;

const Status = ({ user }: { user: User }) => (
  <Badge tone={user.disabled ? 'bad' : 'good'}>{user.disabled ? 'Disabled' : 'Active'}</Badge>
);

function Person({ person }: { person: User }) {
  const action = (name: string, label: string, look: 'plain' | 'danger' = 'plain') => (
    <Form action={`/people/${person.id}/${name}`}>
      <Button look={look}>{label}</Button>
    </Form>
  );
  return (
    <>
      <h1>{person.name}</h1>
      <Card>
        <Facts
          items={[
            ['Email', person.email],
            ['Status', <Status user={person} />],
            ['Two-step', person.hasTotp ? 'On' : 'Off'],
          ]}
        />
        <Form action={`/people/${person.id}/roles`}>
          <Field name="roles" label="Roles" value={person.roles.join(', ')} hint={ROLES_HINT} />
          <Button>Save roles</Button>
        </Form>
      </Card>
      <Card title="Lost password or device">
        <Row>
          {action('reset-password', 'Reset password')}
          {person.hasTotp && action('reset-totp', 'Reset two-step sign-in')}
        </Row>
      </Card>
      <Card title="Leaving">
        <Hint>
          Both end their sign-in at once, and their sessions on customers’ sites within a minute, except on
          WordPress sites or where the agent or the SaaS is of release 1.0.0. Someone who is removed can come
          back by single sign-on; someone who is disabled cannot.
        </Hint>
        <Row>
          {person.disabled ? action('enable', 'Enable') : action('disable', 'Disable', 'danger')}
          {action('remove', 'Remove', 'danger')}
        </Row>
      </Card>
    </>
  );
}

export function peoplePages(admin: FastifyInstance, connector: Connector): void {
  const peoplePage: PageHandler = async (_request, reply) =>
    showPage(
      reply,
      'People',
      <>
        <h1>People</h1>
        <Card>
          <Table
            columns={['Name', 'Email', 'Roles', 'Two-step', 'Status']}
            rows={(await listUsers(connector.db.read)).map((user) => [
              <Link to={`/people/${user.id}`}>{user.name}</Link>,
              user.email,
              user.roles.join(', '),
              user.hasTotp ? 'On' : 'Off',
              <Status user={user} />,
            ])}
            empty=""
          />
        </Card>
        <Card title="Invite someone">
          <Form action="/people/invite">
            <Field name="email" label="Email" type="email" required />
            <Field name="roles" label="Roles" value="support" hint={ROLES_HINT} />
            <Button>Make invitation</Button>
          </Form>
          <Invitations invitations={await listInvitations(connector)} withdrawAt="/people/withdraw" />
        </Card>
        <Card title="Two-step sign-in">
          <Form action="/people/two-step">
            <Checkbox
              name="required"
              label="Require it of everyone"
              hint="Anyone without it must set it up before their next page."
              checked={await isTotpRequired(connector)}
            />
            <Button look="plain">Save</Button>
          </Form>
        </Card>
      </>,
    );

  async function personOf(request: FastifyRequest): Promise<User> {
    const { userId } = request.params as { userId: string };
    const person = (await listUsers(connector.db.read)).find(({ id }) => String(id) === userId);
    if (!person) throw notFound('There is no such person.');
    return person;
  }

  const personPage: PageHandler = async (request, reply) => {
    const person = await personOf(request);
    return showPage(reply, person.name, <Person person={person} />, { narrow: true });
  };

  const change = actionsOf(admin, {
    path: '/people/:userId',
    page: personPage,
    subjectOf: personOf,
    backTo: (person, request) => (person.id === currentUser(request).id ? '/' : '/people'),
  });

  admin.get('/people', peoplePage);
  admin.post(
    '/people/invite',
    submit(z.object({ email, roles: roleList }), peoplePage, async (input, request, reply) =>
      showInvitation(
        reply,
        input.email,
        await invite(connector, input.email, input.roles, currentUser(request)),
        '/people',
      ),
    ),
  );
  admin.post(
    '/people/withdraw',
    submit(z.object({ id: z.string() }), peoplePage, async (input, _request, reply) => {
      await withdrawInvitations(connector, ({ id }) => id === input.id);
      return goTo(reply, '/people', 'The invitation is withdrawn.');
    }),
  );
  admin.post(
    '/people/two-step',
    submit(z.object({ required: checkbox }), peoplePage, async ({ required }, _request, reply) => {
      await requireTotp(connector, required);
      return goTo(reply, '/people', `Two-step sign-in is ${required ? 'required' : 'optional'}.`);
    }),
  );

  admin.get('/people/:userId', personPage);
  change('roles', z.object({ roles: roleList }), (person, { roles }) =>
    setRoles(connector, person, roles).then(() => `${person.name} has the new roles.`),
  );
  change('disable', noFields, (person) =>
    setDisabled(connector, person, true).then(() => `${person.name} is disabled.`),
  );
  change('enable', noFields, (person) =>
    setDisabled(connector, person, false).then(() => `${person.name} is enabled.`),
  );
  change('remove', noFields, (person) =>
    removePerson(connector, person).then(() => `${person.name} is removed.`),
  );
  change('reset-totp', noFields, (person) =>
    resetTotp(connector, person).then(() => `${person.name} can set up two-step sign-in again.`),
  );
  admin.post('/people/:userId/reset-password', async (request, reply) => {
    const person = await personOf(request);
    return showInvitation(reply, person.email, await resetPassword(connector, person), '/people');
  });
}
