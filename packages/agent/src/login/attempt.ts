import { grantHashOf, readPass, safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import {
  cut,
  LIMITS,
  type LoginForm,
  loginForm,
  type PassForm,
  type PassStatement,
  passForm,
  passStatement,
} from '@trustedlogin-node/protocol';
import { type Grant, history } from '../ledger/ledger.ts';
import { addressOf, type Exchange } from '../web/exchange.ts';

/** One posted login that names a known grant. Nothing in it has been proved yet. */
export interface Attempt {
  grant: Grant;
  form: PassForm | LoginForm;
  /** What its pass says, if it has one. */
  statement?: PassStatement;
  /** The hash of the identifier, or of the pass. */
  secretHash: string;
  address: string;
  userAgent: string;
}

export const browserOf = ({ context, request, visit }: Exchange) => ({
  address: addressOf(context.settings, request, visit),
  userAgent: cut(request.headers.get('user-agent') ?? '', LIMITS.textLength),
});

export async function attemptOf(exchange: Exchange): Promise<Attempt | undefined> {
  const { context, params } = exchange;
  const form = passForm.or(loginForm).safeParse(Object.fromEntries(params)).data;
  if (!form) return undefined;
  const statement = 'pass' in form ? passStatement.safeParse(readPass(form.pass)).data : undefined;
  const isNamed = ({ secretId, endpointHash }: Grant) =>
    'pass' in form
      ? safeEqual(grantHashOf(secretId), statement?.grant ?? '')
      : safeEqual(endpointHash, sha256Hex(form.endpoint));
  const grant = history(context, await context.ledger.read()).find(isNamed);
  return (
    grant && {
      grant,
      form,
      statement,
      secretHash: sha256Hex('pass' in form ? form.pass : form.identifier),
      ...browserOf(exchange),
    }
  );
}
