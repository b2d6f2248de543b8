import { Button, Code, Copyable, Form, Link } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { renderSVG } from 'uqr';
import * as z from 'zod';
import { checkPasskey, requestOptions, takesPasskeys } from '../users/passkeys.ts';
import { enrol, offeredTotp, spendCode } from '../users/totp.ts';
import { submit } from '../web/forms.ts';
import { goTo, type PageHandler, showCard } from '../web/pages.tsx';
import { CodeField } from './fields.tsx';
import { browserOf, PasskeyForm, passkeyAnswer } from './passkey-form.tsx';
import { enrolling, renewSession, resume } from './sessions.ts';

export const codeForm = z.object({ code: z.string().max(100) });

const owesSecondStep = ({ session }: FastifyRequest) =>
  session?.owes === 'code' || session?.owes === 'passkey' ? session : undefined;

const codePage: PageHandler = async (request, reply) => {
  const { service } = request.server.site;
  const session = owesSecondStep(request);
  if (!session) return goTo(reply, '/sign-in');
  const { user, owes } = session;
  return showCard(
    reply,
    user.hasPasskey ? 'Confirm that it is you' : 'Enter your code',
    <>
      {user.hasPasskey && takesPasskeys(service) && (
        <PasskeyForm
          action="/sign-in/code/passkey"
          options={await requestOptions(service, user, browserOf(reply))}
          label="Use your passkey"
        />
      )}
      {owes === 'code' && (
        <Form action="/sign-in/code">
          <CodeField
            hint={
              user.hasTotp
                ? 'Six digits from your authenticator app, or one of your recovery codes.'
                : 'Without your passkey, one of your recovery codes.'
            }
          />
          <Button look={user.hasPasskey ? 'plain' : 'primary'}>Continue</Button>
        </Form>
      )}
    </>,
  );
};

const enrolmentPage: PageHandler = async (request, reply) => {
  const { server } = request;
  const session = enrolling(request);
  if (!session || session.user.hasTotp) return goTo(reply, '/account');
  const totp = offeredTotp(server.site.service, server.site.title, session);
  const qrCode = `data:image/svg+xml,${encodeURIComponent(renderSVG(totp.toString(), { border: 3, pixelSize: 1 }))}`;
  return showCard(
    reply,
    'Set up two-step sign-in',
    <>
      <p>Scan this with an authenticator app, then enter the code that it shows.</p>
      <img class="tl-qr" src={qrCode} alt="QR code of the set-up key below" />
      <Copyable id="totp-secret" label="Set-up key, if you cannot scan" value={totp.secret.base32} />
      <Form action="/account/two-step">
        <CodeField hint="Six digits." />
        <Button>Turn on</Button>
      </Form>
      {takesPasskeys(server.site.service) && <Link to="/account/passkeys">Use a passkey instead</Link>}
    </>,
  );
};

export const showRecoveryCodes = (reply: FastifyReply, codes: string[]): FastifyReply =>
  showCard(
    reply,
    'Save your recovery codes',
    <>
      <p>Each signs you in once if you lose your device. They are not shown again.</p>
      <Code>{codes.join('\n')}</Code>
      <Link to="/sign-in" button="primary">
        I have saved them
      </Link>
    </>,
  );

export function twoStepRoutes(pages: FastifyInstance): void {
  const { service, title } = pages.site;

  pages.get('/sign-in/code', codePage);
  pages.post(
    '/sign-in/code',
    submit(codeForm, codePage, async ({ code }, { session }, reply) => {
      if (session?.owes !== 'code') return goTo(reply, '/sign-in');
      await spendCode(service, session.user, code);
      await renewSession(reply, session.user, 'code');
      return resume(reply);
    }),
  );
  pages.post(
    '/sign-in/code/passkey',
    submit(passkeyAnswer, codePage, async ({ answer }, request, reply) => {
      const session = owesSecondStep(request);
      if (!session) return goTo(reply, '/sign-in');
      await renewSession(
        reply,
        await checkPasskey(service, answer, browserOf(reply), session.user),
        'passkey',
      );
      return resume(reply);
    }),
  );

  pages.get('/account/two-step', enrolmentPage);
  pages.post(
    '/account/two-step',
    submit(codeForm, enrolmentPage, async ({ code }, request, reply) => {
      const session = enrolling(request);
      if (!session) return goTo(reply, '/sign-in');
      const { user, codes } = await enrol(service, session.user, offeredTotp(service, title, session), code);
      await renewSession(reply, user, session.secondStep ?? 'code');
      return showRecoveryCodes(reply, codes);
    }),
  );
}
