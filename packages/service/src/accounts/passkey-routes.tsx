import { Button, Field, Form, Notice, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import {
  addPasskey,
  creationOptions,
  listPasskeys,
  removePasskey,
  takesPasskeys,
} from '../users/passkeys.ts';
import { orEmpty, shortText, submit } from '../web/forms.ts';
import type { PageHandler } from '../web/pages.tsx';
import { goTo, showCard } from '../web/pages.tsx';
import { askToSignIn, currentUser, forSignedIn } from './guard.ts';
import { browserOf, PASSKEY_SCRIPT, PasskeyForm, passkeyAnswer } from './passkey-form.tsx';
import { enrolling, renewSession, resume } from './sessions.ts';
import { showRecoveryCodes } from './two-step-routes.tsx';

const passkeysPage: PageHandler = async (request, reply) => {
  const { service, title } = request.server.site;
  const session = enrolling(request);
  if (!session) return askToSignIn(request, reply);
  const { user, owes } = session;
  const passkeys = await listPasskeys(service, user);
  return showCard(
    reply,
    'Passkeys',
    <>
      {owes === 'passkey-enrolment' && <Notice tone="info">You need a passkey to go on.</Notice>}
      <p>
        A passkey is kept by your device or password manager, and opens with its fingerprint, face or PIN. It
        works only on this site, so it cannot be phished.
      </p>
      {passkeys.length > 0 && (
        <Table
          columns={['Name', 'Added', 'Action']}
          rows={passkeys.map(({ name, createdAt, credentialId }) => [
            name,
            <Time at={createdAt} />,
            <Form action="/account/passkeys/remove" hidden={{ id: credentialId }}>
              <Button look="danger" label={`Remove ${name}`}>
                Remove
              </Button>
            </Form>,
          ])}
          empty=""
        />
      )}
      {takesPasskeys(service) ? (
        <PasskeyForm
          action="/account/passkeys"
          options={await creationOptions(service, title, user, browserOf(reply))}
          label="Add a passkey"
        >
          <Field name="name" label="Name for it (optional)" maxLength={100} />
        </PasskeyForm>
      ) : (
        <Notice tone="info">
          Browsers make passkeys only for a host name, over HTTPS or on localhost. This service is at{' '}
          {service.settings.publicUrl}.
        </Notice>
      )}
    </>,
  );
};

export function passkeyRoutes(pages: FastifyInstance): void {
  const { service } = pages.site;
  pages.get(PASSKEY_SCRIPT.path, (_request, reply) =>
    reply.headers(PASSKEY_SCRIPT.headers).send(PASSKEY_SCRIPT.body),
  );
  pages.get('/account/passkeys', passkeysPage);
  pages.post(
    '/account/passkeys',
    submit(
      passkeyAnswer.extend({ name: orEmpty(shortText) }),
      passkeysPage,
      async ({ answer, name = 'Passkey' }, request, reply) => {
        const session = enrolling(request);
        if (!session) return askToSignIn(request, reply);
        const { user, codes } = await addPasskey(service, session.user, {
          name,
          answer,
          browser: browserOf(reply),
        });
        await renewSession(reply, user, 'passkey');
        if (codes) return showRecoveryCodes(reply, codes);
        return session.owes ? resume(reply) : goTo(reply, '/account/passkeys', 'The passkey is added.');
      },
    ),
  );
  forSignedIn(pages, (scope) => {
    scope.post(
      '/account/passkeys/remove',
      submit(z.object({ id: z.string() }), passkeysPage, async ({ id }, request, reply) => {
        await renewSession(reply, await removePasskey(service, currentUser(request), id));
        return goTo(
          reply,
          '/account/passkeys',
          'The passkey is removed, and you are signed out everywhere else.',
        );
      }),
    );
  });
}
