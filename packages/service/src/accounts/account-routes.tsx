import { Badge, Button, Card, Facts, Field, Form, Link } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { invalid, Refusal } from '../refusal.ts';
import { setPasswordHash } from '../users/admin.ts';
import { hashNewPassword } from '../users/passwords.ts';
import { checkPassword } from '../users/sign-in.ts';
import { replaceRecoveryCodes, spendCode } from '../users/totp.ts';
import { submit } from '../web/forms.ts';
import { goTo, type PageHandler, showPage } from '../web/pages.tsx';
import { CodeField, NewPasswordField } from './fields.tsx';
import { currentUser, forSignedIn } from './guard.ts';
import { startSession } from './sessions.ts';
import { codeForm, showRecoveryCodes } from './two-step-routes.tsx';

const accountPage: PageHandler = async (request, reply) => {
  const user = currentUser(request);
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
          ]}
        />
      </Card>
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
      {user.hasTotp && (
        <Card title="Recovery codes">
          <Form action="/account/recovery-codes">
            <CodeField hint="From your authenticator app. Your old recovery codes stop working." />
            <Button look="plain">Make new recovery codes</Button>
          </Form>
        </Card>
      )}
    </>,
    { narrow: true },
  );
};

export function accountRoutes(pages: FastifyInstance): void {
  const { service } = pages.site;
  forSignedIn(pages, (scope) => {
    scope.get('/account', accountPage);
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
          await service.db.write((tx) => setPasswordHash(tx, user, passwordHash));
          await startSession(reply, user, user.hasTotp);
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
          await service.db.write((tx) => replaceRecoveryCodes(service, tx, user)),
        );
      }),
    );
  });
}
