import { Button, Field, Form, Hint, Link, Notice, Row } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { checkPassword } from '../users/sign-in.ts';
import { email, hasUsers } from '../users/users.ts';
import { submit } from '../web/forms.ts';
import { goTo, type PageHandler, showCard } from '../web/pages.tsx';
import { EmailField } from './fields.tsx';
import { endSession, resume, startSession } from './sessions.ts';

const signInPage: PageHandler = async (request, reply) => {
  const { service, ssoLabel, openRegistration } = request.server.site;
  if (request.user && !request.refused) return resume(reply);
  const unused = !openRegistration && !(await hasUsers(service.db.read));
  return showCard(
    reply,
    'Sign in',
    <>
      {unused && (
        <Notice tone="info">
          Nobody has an account yet. The console of this service says how to make the first.
        </Notice>
      )}
      <Form action="/sign-in">
        <EmailField />
        <Field name="password" label="Password" type="password" autocomplete="current-password" required />
        <Row>
          <Button>Sign in</Button>
          {ssoLabel && (
            <Link to="/sso" button="plain">
              {ssoLabel}
            </Link>
          )}
        </Row>
      </Form>
      <Hint>
        {openRegistration && (
          <>
            New here? <Link to="/register">Create an account</Link>.{' '}
          </>
        )}
        Lost your password or device? Whoever runs this service can reset either.
      </Hint>
    </>,
  );
};

export function signInRoutes(pages: FastifyInstance): void {
  pages.get('/sign-in', signInPage);
  pages.post(
    '/sign-in',
    submit(z.object({ email, password: z.string() }), signInPage, async (input, request, reply) => {
      await startSession(
        reply,
        await checkPassword(pages.site.service, input.email, input.password, request.ip),
      );
      return resume(reply);
    }),
  );
  pages.post('/sign-out', async (request, reply) => {
    await endSession(request);
    return goTo(reply, '/sign-in', 'You are signed out.');
  });
}
