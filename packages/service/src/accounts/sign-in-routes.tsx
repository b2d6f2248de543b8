import { Button, Field, Form, Hint, Link, Notice, Row } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { Refusal } from '../refusal.ts';
import { checkPasskey, requestOptions, takesPasskeys } from '../users/passkeys.ts';
import { checkPassword, limitAddress } from '../users/sign-in.ts';
import { email, hasUsers } from '../users/users.ts';
import { submit } from '../web/forms.ts';
import { goTo, type PageHandler, showCard } from '../web/pages.tsx';
import { EmailField } from './fields.tsx';
import { browserOf, PasskeyForm, passkeyAnswer } from './passkey-form.tsx';
import { endSession, maySignInHere, resume, startSession } from './sessions.ts';

const ssoOnlyRefusal = () =>
  new Refusal(401, 'wrong_credentials', 'This account signs in by single sign-on only.');

const signInPage: PageHandler = async (request, reply) => {
  const { service, sso, openRegistration } = request.server.site;
  if (request.user && !request.refused) return resume(reply);
  const unused = !openRegistration && !(await hasUsers(service.db.read));
  const ssoOnly = await sso?.isRequired();
  const ssoLink = sso && (
    <Link to="/sso" button={ssoOnly ? 'primary' : 'plain'}>
      {sso.label}
    </Link>
  );
  const passwordForm = (
    <Form action="/sign-in">
      <EmailField />
      <Field name="password" label="Password" type="password" autocomplete="current-password" required />
      <Row>
        <Button look={ssoOnly ? 'plain' : 'primary'}>Sign in</Button>
        {!ssoOnly && ssoLink}
      </Row>
    </Form>
  );
  if (ssoOnly) {
    return showCard(
      reply,
      'Sign in',
      <>
        {ssoLink}
        <details open={Boolean(request.refused)}>
          <summary>The operator has given me a way back in</summary>
          {passwordForm}
        </details>
      </>,
    );
  }
  return showCard(
    reply,
    'Sign in',
    <>
      {unused && (
        <Notice tone="info">
          Nobody has an account yet. The console of this service says how to make the first.
        </Notice>
      )}
      {passwordForm}
      {takesPasskeys(service) && (
        <PasskeyForm
          action="/sign-in/passkey"
          options={await requestOptions(service, undefined, browserOf(reply))}
          label="Use a passkey"
          look="plain"
        />
      )}
      <Hint>
        {openRegistration && (
          <>
            New here? <Link to="/register">Create an account</Link>.{' '}
          </>
        )}
        {service.settings.smtpUrl ? (
          <>
            <Link to="/forgot">Forgot your password?</Link> Whoever runs this service can reset a lost device.
          </>
        ) : (
          'Lost your password or device? Whoever runs this service can reset either.'
        )}
      </Hint>
    </>,
  );
};

export function signInRoutes(pages: FastifyInstance): void {
  const { site } = pages;
  pages.get('/sign-in', signInPage);
  pages.post(
    '/sign-in',
    submit(z.object({ email, password: z.string() }), signInPage, async (input, request, reply) => {
      const user = await checkPassword(site.service, input.email, input.password, request.ip);
      if (!(await maySignInHere(site, user))) throw ssoOnlyRefusal();
      await startSession(reply, user);
      return resume(reply);
    }),
  );
  pages.post(
    '/sign-in/passkey',
    submit(passkeyAnswer, signInPage, async ({ answer }, request, reply) => {
      await limitAddress(site.service, request.ip);
      const user = await checkPasskey(site.service, answer, browserOf(reply));
      if (!(await maySignInHere(site, user))) throw ssoOnlyRefusal();
      // The device has asked for a PIN or a fingerprint too, so a passkey counts as both steps.
      await startSession(reply, user, { method: 'passkey', secondStep: 'passkey' });
      return resume(reply);
    }),
  );
  pages.post('/sign-out', async (request, reply) => {
    await endSession(request);
    return goTo(reply, '/sign-in', 'You are signed out.');
  });
}
