import { asset, Form, usePage } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import type { ComponentChildren } from 'preact';
import * as z from 'zod';
import { csrfTokenOf } from '../web/csrf.ts';
import script from './passkeys.js?raw';

export const PASSKEY_SCRIPT = asset('js', 'text/javascript', script);

export const passkeyAnswer = z.object({ answer: z.string().max(20_000) });

/** Identifies the browser, so that only the one that was given a challenge can answer it. */
export const browserOf = (reply: FastifyReply): string => csrfTokenOf(reply) ?? '';

export function PasskeyForm(props: {
  action: string;
  options: object;
  label: string;
  look?: 'plain';
  children?: ComponentChildren;
}) {
  return (
    <Form action={props.action} hidden={{ answer: '' }}>
      {props.children}
      <div data-tl-passkey={JSON.stringify(props.options)}>
        <button type="submit" class={`tl-button tl-${props.look ?? 'primary'}`} hidden>
          {props.label}
        </button>
        <p class="tl-hint" aria-live="polite">
          Passkeys need JavaScript and a recent browser.
        </p>
      </div>
      <script defer src={usePage().basePath + PASSKEY_SCRIPT.path} />
    </Form>
  );
}
