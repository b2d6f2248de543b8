import { isRefusal, RemoteError } from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';

/** Each way that opening a key can fail, with what to do next. */
const FAILURES = {
  no_team: [
    403,
    'None of your roles is approved for a team that could open this key. Ask an admin of this Connector for one.',
  ],
  unknown: [
    404,
    'No grant has this key. Check that it was copied whole, or ask the customer to grant access and send the new key.',
  ],
  incomplete: [
    422,
    'This key is incomplete: it was shortened with “…”. Copy it from where it stands whole, or ask the customer for it again.',
  ],
  revoked: [
    410,
    'This access was revoked, or has run out on its site. Ask the customer to grant access again.',
  ],
  expired: [410, 'This access has expired. Ask the customer to grant access again.'],
  paused: [
    423,
    'The team is in Pause Mode, so nobody can log in. Its owner can resume logins on the SaaS dashboard; an automatic pause ends after 20 minutes.',
  ],
  undecryptable: [
    409,
    'This grant cannot be decrypted: it was sealed to a key that this Connector does not have. An admin can import that key, or the customer can revoke and grant again.',
  ],
  tampered: [
    502,
    'This envelope has been tampered with: its address does not belong to its secret. Nothing was sent to it. Tell your admin and the operator of the SaaS.',
  ],
  bad_signature: [
    502,
    'This envelope may have been tampered with: it lacks the signature of the SaaS. If the SaaS has a new key, an admin can accept it under Keys.',
  ],
  bad_address: [
    502,
    'This grant’s address is not an http:// or https:// one, so it was not opened. Ask the customer to check their site’s address and grant again.',
  ],
  credentials: [
    502,
    'The SaaS no longer accepts this team’s keys. An admin can enter the new ones under Teams.',
  ],
  unrecognised: [
    502,
    'The SaaS could not confirm this Connector’s identity. Ask the team’s owner to check that the Connector endpoint on the dashboard is right and can be reached from the SaaS.',
  ],
  unreachable: [
    503,
    'The SaaS is unreachable or not working. Try again in a moment, then tell its operator.',
  ],
} as const;

export type FailureKind = keyof typeof FAILURES;

export class LoginFailure extends Refusal {
  constructor(
    readonly kind: FailureKind,
    detail?: string,
  ) {
    const [status, message] = FAILURES[kind];
    super(status, status >= 500 ? 'unavailable' : 'forbidden', detail ? `${message} ${detail}` : message);
  }
}

/** Goes by HTTP status, which also works with a SaaS that lacks our error codes. Rethrows what is not from the SaaS. */
export function loginFailureOf(error: unknown): LoginFailure {
  if (error instanceof LoginFailure) return error;
  if (!(error instanceof RemoteError)) throw error;
  const { message, apiCode } = error;
  if (isRefusal(error, 424) || apiCode === 'bad_signature') return new LoginFailure('unrecognised');
  if (isRefusal(error, 401, 403)) return new LoginFailure('credentials');
  if (isRefusal(error, 410)) return new LoginFailure('expired');
  if (isRefusal(error, 423)) return new LoginFailure('paused');
  return new LoginFailure('unreachable', message);
}
