import { hex } from '@trustedlogin-node/protocol';
import { answerFor, failureOf } from '@trustedlogin-node/service';
import { asset, deviceOf, Form, Hint, usePage } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { inEnglish, SECRET_SCRIPT_TEXTS, type Translate, textsFor } from '../languages/english.ts';
import { refusalInWords } from '../languages/refusals.tsx';
import type { Visit } from './links.ts';
import { MOST_GUESSES, MOST_SECRET_BYTES } from './links.ts';
import script from './secrets.js?raw';

export const SECRETS_SCRIPT = asset('js', 'text/javascript', script);

/** A browser's ciphertext. `overhead` is the bytes that encryption adds to the text. */
export const boxOf = (overhead: number) =>
  z
    .base64()
    .refine((box) => Buffer.byteLength(box, 'base64') > overhead, 'must not be empty')
    .refine(
      (box) => Buffer.byteLength(box, 'base64') <= MOST_SECRET_BYTES + overhead,
      'must hold at most 64 KB',
    );

export const proofs = z.object({ link: hex(64), proof: hex(64) });

export const visitOf = (
  { clock }: Connector,
  request: FastifyRequest,
  did: Visit['did'],
  name?: string,
): Visit => ({
  did,
  at: clock(),
  address: request.ip,
  by: name ?? deviceOf(request.headers['user-agent'] ?? ''),
});

/** Routes that the script calls, which answer in JSON also when they refuse. */
export const forScript = (
  pages: FastifyInstance,
  routes: (scope: FastifyInstance) => void,
  languageOf = async (_request: FastifyRequest) => inEnglish,
): void =>
  void pages.register(async (scope) => {
    scope.addHook('onRequest', async (_request, reply) => void reply.header('cache-control', 'no-store'));
    scope.setErrorHandler(async (error, request, reply) => {
      const refusal = answerFor(error, request, reply);
      return reply.send({
        ...failureOf(refusal),
        message: refusalInWords(await languageOf(request), refusal),
      });
    });
    routes(scope);
  });

// The next two fields have no `name`, so that a browser can never submit what is typed in them.

export const SecretField = ({ t = inEnglish }: { t?: Translate }) => (
  <div class="tl-field">
    <label for="tl-secret">{t('secret')}</label>
    <textarea id="tl-secret" rows={4} autocomplete="off" spellcheck={false} required />
  </div>
);

export const PassphraseField = ({
  t = inEnglish,
  optional,
  exact,
}: {
  t?: Translate;
  optional?: boolean;
  exact?: boolean;
}) => (
  <div class="tl-field">
    <label for="tl-passphrase">{optional ? 'Passphrase (optional)' : t('passphrase')}</label>
    <input
      id="tl-passphrase"
      type="password"
      autocomplete="new-password"
      required={!optional}
      data-tl-exact={exact || undefined}
    />
    {optional && <Hint>Pass it on some other way. {MOST_GUESSES} wrong guesses destroy the link.</Hint>}
  </div>
);

/** A form that only the script can send. `result` takes its place afterwards, with any text in its `Copyable`. */
export function ScriptForm({
  t = inEnglish,
  ...props
}: {
  t?: Translate;
  action: string;
  task: 'create' | 'reveal' | 'answer';
  button: string;
  sealTo?: { linkId: string; vendorKey: string };
  result: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <>
      <Form action={props.action}>
        {props.children}
        <div
          data-tl-secret={props.task}
          data-tl-texts={JSON.stringify(textsFor(t, SECRET_SCRIPT_TEXTS))}
          data-tl-most-bytes={MOST_SECRET_BYTES}
          data-tl-link-id={props.sealTo?.linkId}
          data-tl-vendor-key={props.sealTo?.vendorKey}
        >
          <button type="submit" class="tl-button tl-primary" hidden>
            {props.button}
          </button>
          <p class="tl-hint" aria-live="polite">
            {t('needsScript')}
          </p>
        </div>
      </Form>
      <div data-tl-result tabIndex={-1} hidden>
        <div class="tl-stack">{props.result}</div>
      </div>
      <script defer src={usePage().basePath + SECRETS_SCRIPT.path} />
    </>
  );
}

export const linkIdIn = ({ params }: FastifyRequest): string => (params as { linkId: string }).linkId;
