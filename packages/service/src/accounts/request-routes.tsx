// What a stranger can ask for: a way back into their account, or with open registration a new one.
import { Button, Form, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { queueMail } from '../mail/queue.ts';
import { addUser } from '../users/admin.ts';
import { limitAddress } from '../users/sign-in.ts';
import { email } from '../users/users.ts';
import { submit } from '../web/forms.ts';
import type { PageHandler } from '../web/pages.tsx';
import { goTo, showCard } from '../web/pages.tsx';
import { EmailField } from './fields.tsx';
import { NewAccountForm, newAccount } from './join-routes.tsx';
import { startSession } from './sessions.ts';

const forgotPage: PageHandler = async (_request, reply) =>
  showCard(
    reply,
    'Forgot your password?',
    <Form action="/forgot">
      <EmailField />
      <Button>Send a link</Button>
    </Form>,
  );

const registerPage: PageHandler = async ({ server }, reply) =>
  showCard(
    reply,
    'Create an account',
    server.site.service.settings.smtpUrl ? (
      <Form action="/register">
        <EmailField />
        <Hint>We send a link there, at which you choose your name and password.</Hint>
        <Button>Create account</Button>
      </Form>
    ) : (
      <NewAccountForm action="/register" />
    ),
  );

/** Only queues the request, so that the answer is the same whether or not the address has an account. */
const askByMail = (page: PageHandler, wants: 'forgotten' | 'registration', promise: string) =>
  submit(z.object({ email }), page, async (input, request, reply) => {
    const { service } = request.server.site;
    await limitAddress(service, request.ip);
    await service.db.write((tx) => queueMail(service, tx, { kind: 'request', to: input.email, wants }));
    return showCard(reply, 'Check your email', <p>{promise}</p>);
  });

export function requestRoutes(pages: FastifyInstance): void {
  const { service, openRegistration } = pages.site;
  const { smtpUrl } = service.settings;
  if (smtpUrl) {
    pages.get('/forgot', forgotPage);
    pages.post(
      '/forgot',
      askByMail(
        forgotPage,
        'forgotten',
        'If that address has an account that may use a password, a link is on its way.',
      ),
    );
  }
  if (!openRegistration) return;
  pages.get('/register', registerPage);
  pages.post(
    '/register',
    smtpUrl
      ? askByMail(
          registerPage,
          'registration',
          'A message is on its way to that address, with what to do next.',
        )
      : submit(newAccount, registerPage, async (input, request, reply) => {
          await limitAddress(service, request.ip);
          await startSession(reply, await addUser(service, input));
          return goTo(reply, '/');
        }),
  );
}
