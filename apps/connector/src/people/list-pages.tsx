import {
  checkbox,
  conflict,
  currentUser,
  email,
  goTo,
  Invitations,
  invalid,
  listInvitations,
  listUsers,
  type PageHandler,
  showInvitation,
  showPage,
  submit,
  takesPasskeys,
  withdrawInvitations,
} from '@trustedlogin-node/service';
import { Button, Card, Checkbox, Field, Form, Link, Table } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import { roleList } from '../core/roles.ts';
import { invite } from './people.ts';
import { ROLES_HINT, Status, secondStepsOf } from './person-pages.tsx';
import { isRequired, setRules } from './rules.ts';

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
              secondStepsOf(user),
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
        <Card title="Rules for signing in">
          <Form action="/people/two-step">
            <Checkbox
              name="required"
              label="Require two-step sign-in"
              hint="Anyone without an authenticator app or a passkey must set one up before their next page."
              checked={await isRequired(connector, 'secondStep')}
            />
            {takesPasskeys(connector) && (
              <Checkbox
                name="passkey"
                label="Require a passkey"
                hint="Codes no longer count, so a lost passkey takes an admin to reset."
                checked={await isRequired(connector, 'passkey')}
              />
            )}
            {connector.settings.sso && (
              <Checkbox
                name="sso"
                label="Require single sign-on"
                hint="Other sign-ins end. The way back in is: trustedlogin connector user reset-password EMAIL"
                checked={await isRequired(connector, 'sso')}
              />
            )}
            <Button look="plain">Save</Button>
          </Form>
        </Card>
      </>,
    );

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
    submit(z.object({ id: z.string() }), peoplePage, async (input, request, reply) => {
      await withdrawInvitations(connector, asAdmin(currentUser(request)), ({ id }) => id === input.id);
      return goTo(reply, '/people', 'The invitation is withdrawn.');
    }),
  );
  admin.post(
    '/people/two-step',
    submit(
      z.object({ required: checkbox, passkey: checkbox, sso: checkbox }),
      peoplePage,
      async ({ required, passkey, sso }, request, reply) => {
        if (passkey && !takesPasskeys(connector))
          throw invalid('Passkeys need a host name in TL_PUBLIC_URL, with HTTPS.');
        // The admin must have used it first, or a provider that does not work could lock everyone out.
        if (sso && request.session?.method !== 'sso' && !(await isRequired(connector, 'sso')))
          throw conflict(
            'Sign in by single sign-on yourself before you require it. You can link your account under Account.',
          );
        await setRules(connector, { secondStep: required, passkey, sso }, currentUser(request));
        return goTo(reply, '/people', 'The rules for signing in are saved.');
      },
    ),
  );
}
