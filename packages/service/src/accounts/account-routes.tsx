import { Badge, Button, Card, Facts, Field, Form, Hint, Link } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { invalid, Refusal } from '../refusal.ts';
import type { StoredLink } from '../users/links.ts';
import { hashNewPassword } from '../users/passwords.ts';
import { actAs, shutOut } from '../users/rights.ts';
import { closeSession, listSessions } from '../users/sessions.ts';
import { checkPassword } from '../users/sign-in.ts';
import { replaceRecoveryCodes, spendCode } from '../users/totp.ts';
import { hasSecondStep } from '../users/users.ts';
import { submit } from '../web/forms.ts';
import { goTo, type PageHandler, showPage } from '../web/pages.tsx';
import { CodeField, NewPasswordField } from './fields.tsx';
import { currentUser, forSignedIn } from './guard.ts';
import { renewSession } from './sessions.ts';
import { SignIns } from './sign-ins.tsx';
import { codeForm, showRecoveryCodes } from './two-step-routes.tsx';

const accountPage: PageHandler = async (request, reply) => {
  const user = currentUser(request);
  const { service, sso } = request.server.site;
  return showPage(
    reply,
    'Account',
    <>
      <h1>Account</h1>
      <Card>
        <Facts
          items={[
            ['Name', user.name],
            ['Email', user.email],
            ['Roles', user.roles.join(', ')],
            [
              'Two-step',
              user.hasTotp ? (
                <Badge tone="good">On</Badge>
              ) : (
                <Link to="/account/two-step">Set up two-step sign-in</Link>
              ),
            ],
            [
              'Passkeys',
              <Link to="/account/passkeys">
                {user.hasPasskey ? 'Manage your passkeys' : 'Add a passkey'}
              </Link>,
            ],
            ['Single sign-on', sso && user.linked && <Badge tone="good">Linked</Badge>],
          ]}
        />
      </Card>
      <SignIns sessions={await listSessions(service, user)} currentId={user.sessionId ?? ''} />
      {sso && !user.linked && (
        <Card title="Single sign-on">
          <Hint>Once linked, you sign in only that way, and your password here is deleted.</Hint>
          <Form action="/sso/link">
            <Button look="plain">Link my account</Button>
          </Form>
        </Card>
      )}
      {user.hasPassword && (
        <Card title="Change password">
          <Form action="/account/password">
            <Field
              name="current"
              label="Current password"
              type="password"
              autocomplete="current-password"
              required
            />
            <NewPasswordField />
            <Button look="plain">Change password</Button>
          </Form>
        </Card>
      )}
      {hasSecondStep(user) && (
        <Card title="Recovery codes">
          <Form action="/account/recovery-codes">
            <CodeField hint="From your authenticator app, or a recovery code. Your old recovery codes stop working." />
            <Button look="plain">Make new recovery codes</Button>
          </Form>
        </Card>
      )}
    </>,
    { narrow: true, postsElsewhere: sso && !user.linked },
  );
};

export function accountRoutes(pages: FastifyInstance): void {
  const { service } = pages.site;
  forSignedIn(pages, (scope) => {
    scope.get('/account', accountPage);
    scope.post(
      '/account/sign-ins/end',
      submit(z.object({ id: z.string() }), accountPage, async ({ id }, request, reply) => {
        await closeSession(service, currentUser(request), id);
        return goTo(reply, '/account', 'That sign-in has ended.');
      }),
    );
    scope.post('/account/sign-ins/end-others', async (request, reply) => {
      const user = currentUser(request);
      await renewSession(
        reply,
        await actAs(service, { user }, (tx) => shutOut(tx, user, { links: () => false })),
      );
      return goTo(reply, '/account', 'You are signed out everywhere else.');
    });
    scope.post(
      '/account/password',
      submit(
        z.object({ current: z.string(), password: z.string() }),
        accountPage,
        async (input, request, reply) => {
          const user = currentUser(request);
          await checkPassword(service, user.email, input.current, request.ip).catch((error) => {
            throw error instanceof Refusal && error.status === 401
              ? invalid('The current password is wrong.', 'current')
              : error;
          });
          const passwordHash = await hashNewPassword(input.password, [user.email, user.name]);
          const links = ({ purpose, email }: StoredLink) => purpose === 'reset' && email === user.email;
          await renewSession(
            reply,
            await actAs(service, { user }, (tx) => shutOut(tx, user, { passwordHash, links })),
          );
          return goTo(reply, '/account', 'Your password is changed, and you are signed out everywhere else.');
        },
      ),
    );
    scope.post(
      '/account/recovery-codes',
      submit(codeForm, accountPage, async ({ code }, request, reply) => {
        const user = currentUser(request);
        await spendCode(service, user, code);
        return showRecoveryCodes(
          reply,
          await actAs(service, { user }, (tx) => replaceRecoveryCodes(service, tx, user)),
        );
      }),
    );
  });
}
