import type { PageHandler, User } from '@trustedlogin-node/service';
import {
  actionsOf,
  conflict,
  currentUser,
  goTo,
  hasSecondStep,
  listUsers,
  noFields,
  notFound,
  resetPassword,
  resetSecondStep,
  showInvitation,
  showPage,
  submit,
} from '@trustedlogin-node/service';
import { Badge, Button, Card, Facts, Field, Form, Hint, Row } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import { ADMIN, roleList } from '../core/roles.ts';
import { removePerson, setDisabled, setRoles } from './people.ts';
export const ROLES_HINT = `Separate roles by commas. “${ADMIN}” manages this Connector; each team lists the roles that may log in.`;

export const Status = ({ user }: { user: User }) => (
  <Badge tone={user.disabled ? 'bad' : 'good'}>{user.disabled ? 'Disabled' : 'Active'}</Badge>
);

export const secondStepsOf = ({ hasTotp, hasPasskey }: User): string =>
  [hasPasskey && 'Passkey', hasTotp && 'App'].filter(Boolean).join(', ') || 'Off';

function Person({ person, bySso, fromProvider }: { person: User; bySso: boolean; fromProvider: boolean }) {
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
            ['Signs in by', bySso ? 'Single sign-on' : 'Password'],
            ['Two-step', secondStepsOf(person)],
          ]}
        />
        <Form action={`/people/${person.id}/roles`}>
          <Field
            name="roles"
            label="Roles"
            value={person.roles.join(', ')}
            hint={
              fromProvider
                ? 'The identity provider replaces these at each sign-in. Change them there.'
                : ROLES_HINT
            }
          />
          <Button>Save roles</Button>
        </Form>
      </Card>
      <Card title="Lost password or device">
        <Row>
          {!bySso && action('reset-password', 'Reset password')}
          {hasSecondStep(person) && action('reset-totp', 'Reset two-step sign-in')}
        </Row>
      </Card>
      <Card title="Leaving">
        <Hint>
          Both end their sign-ins and links at once. Their sessions on customers’ sites end within a minute,
          except on WordPress sites or where the agent or the SaaS is of release 1.0.0. Someone who is removed
          comes back only by a new invitation.
        </Hint>
        <Row>
          {person.disabled ? action('enable', 'Enable') : action('disable', 'Disable', 'danger')}
          {action('remove', 'Remove', 'danger')}
        </Row>
      </Card>
    </>
  );
}

export function personPages(admin: FastifyInstance, connector: Connector): void {
  async function personOf(request: FastifyRequest): Promise<User> {
    const { userId } = request.params as { userId: string };
    const person = (await listUsers(connector.db.read)).find(({ id }) => String(id) === userId);
    if (!person) throw notFound('There is no such person.');
    return person;
  }

  const bySso = ({ linked }: User) => linked && connector.settings.sso !== undefined;

  const personPage: PageHandler = async (request, reply) => {
    const person = await personOf(request);
    const fromProvider = bySso(person) && connector.settings.sso?.roles === 'provider';
    return showPage(
      reply,
      person.name,
      <Person person={person} bySso={bySso(person)} fromProvider={fromProvider} />,
      { narrow: true },
    );
  };

  const change = actionsOf(admin, {
    path: '/people/:userId',
    page: personPage,
    subjectOf: personOf,
    backTo: () => '/people',
  });

  admin.get('/people/:userId', personPage);
  admin.post(
    '/people/:userId/roles',
    submit(z.object({ roles: roleList }), personPage, async ({ roles }, request, reply) => {
      const by = currentUser(request);
      const person = await personOf(request);
      await setRoles(connector, person, roles, by);
      request.log.info({ userId: by.id, personId: person.id }, 'roles changed');
      return goTo(reply, person.id === by.id ? '/' : '/people', `${person.name} has the new roles.`);
    }),
  );
  for (const [name, disabled] of [
    ['disable', true],
    ['enable', false],
  ] as const) {
    change(name, noFields, async (person, _input, request) => {
      await setDisabled(connector, person, disabled, currentUser(request));
      return `${person.name} is ${name}d.`;
    });
  }
  change('remove', noFields, async (person, _input, request) => {
    await removePerson(connector, person, currentUser(request));
    return `${person.name} is removed.`;
  });
  change('reset-totp', noFields, async (person, _input, request) => {
    await resetSecondStep(connector, person, asAdmin(currentUser(request)));
    return `${person.name} can set up two-step sign-in again.`;
  });
  admin.post('/people/:userId/reset-password', async (request, reply) => {
    const person = await personOf(request);
    if (bySso(person)) throw conflict(`${person.name} signs in by single sign-on, and has no password here.`);
    return showInvitation(
      reply,
      person.email,
      await resetPassword(connector, person, asAdmin(currentUser(request))),
      '/people',
    );
  });
}
