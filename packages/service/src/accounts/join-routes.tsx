import { unmangled } from '@trustedlogin-node/protocol';
import { Button, Field, Form, Notice } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { alteredLink, forbidden, parseInput } from '../refusal.ts';
import { limitAddress } from '../users/sign-in.ts';
import { email, findUserRow } from '../users/users.ts';
import { shortText, submit } from '../web/forms.ts';
import { goTo, type PageHandler, showCard } from '../web/pages.tsx';
import { EmailField, NewPasswordField } from './fields.tsx';
import { askToSignIn, currentUser } from './guard.ts';
import { finishReset, joinAsNewUser, joinAsUser, readLiveLink } from './join.ts';
import { startSession } from './sessions.ts';

const withToken = z.object({ token: z.string().catch('') });
export const newAccount = z.object({ email, name: shortText, password: z.string() });

/** The request's link, and what it is for: a new account, a new password, or an invitation to an existing account. */
async function linkOf(request: FastifyRequest) {
  const { service } = request.server.site;
  const token =
    request.method === 'POST'
      ? parseInput(withToken, request.body).token
      : /token=([0-9a-f]{64})/.exec(unmangled(request.url))?.[1];
  if (!token) throw alteredLink();
  const link = await readLiveLink(request.server.site, service.db.read, token);
  const known = link.email !== null && (await findUserRow(service.db.read, link.email)) !== undefined;
  const use = link.purpose === 'reset' ? 'reset' : known ? 'accept' : 'create';
  return { token, use, email: link.email };
}

export function NewAccountForm(props: { action: string; token?: string; email?: string | null }) {
  return (
    <Form action={props.action} hidden={{ token: props.token }}>
      {props.email ? (
        <Field name="email" label="Email" value={props.email} autocomplete="username" readOnly />
      ) : (
        <EmailField />
      )}
      <Field name="name" label="Your name" autocomplete="name" required />
      <NewPasswordField />
      <Button>Create account</Button>
    </Form>
  );
}

const joinPage: PageHandler = async (request, reply) => {
  const { token, use, email } = await linkOf(request);
  if (use === 'create') {
    const title = email ? 'Create your account' : 'Create the admin account';
    const { sso } = request.server.site;
    const offersSso = sso && email !== null;
    return showCard(
      reply,
      title,
      <>
        {!(offersSso && (await sso.isRequired())) && (
          <NewAccountForm action="/join" token={token} email={email} />
        )}
        {offersSso && (
          <Form action="/sso/join" hidden={{ token }}>
            <Button look="plain">{sso.label}</Button>
          </Form>
        )}
      </>,
      { postsElsewhere: offersSso },
    );
  }
  if (use === 'reset') {
    return showCard(
      reply,
      'Choose a password',
      <Form action="/join" hidden={{ token }}>
        <p>For {email}.</p>
        <NewPasswordField />
        <Button>Save password</Button>
      </Form>,
    );
  }
  if (!request.user) return askToSignIn(request, reply);
  return showCard(
    reply,
    'You are invited',
    request.user.email === email ? (
      <Form action="/join" hidden={{ token }}>
        <Button>Accept the invitation</Button>
      </Form>
    ) : (
      <Notice tone="warn">This invitation is for {email}. Sign out, then open the link again.</Notice>
    ),
  );
};

export function joinRoutes(pages: FastifyInstance): void {
  const { site } = pages;

  pages.get('/join', joinPage);
  pages.post(
    '/join',
    submit(z.looseObject({ password: z.string().default('') }), joinPage, async (input, request, reply) => {
      const { token, use, email } = await linkOf(request);
      await limitAddress(site.service, request.ip);
      if (use === 'create' && (await site.sso?.isRequired()))
        throw forbidden('Accounts here are made by single sign-on.');
      if (use === 'accept') await joinAsUser(site, token, currentUser(request));
      else if (use === 'reset')
        await startSession(reply, await finishReset(site, token, email ?? '', input.password));
      else
        await startSession(
          reply,
          await joinAsNewUser(site, token, parseInput(newAccount, { ...input, email: email ?? input.email })),
        );
      return goTo(reply, '/');
    }),
  );
}
