import {
  accessKeyOfLicense,
  endpointOf,
  generateAccessKey,
  generateIdentifier,
  type MasterKey,
  passKeysOf,
  randomHex,
  sealIdentifier,
  secretIdOf,
  sha256Hex,
} from '@trustedlogin-node/crypto';
import { messageOf, NOTICE_FIELD } from '@trustedlogin-node/protocol';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import type { SiteUser, Tenant } from '../host.ts';
import type { Grant } from '../ledger/ledger.ts';
import type { Posted } from '../ledger/site-key.ts';
import { type Duration, expiryAfter } from './durations.ts';
import { firstNotice } from './notices.ts';

/** The WordPress client whose messages ours match. */
const PROTOCOL_VERSION = '1.10.1';

/** What the customer chose on the grant page. */
export interface Choices {
  duration: Duration;
  readOnly: boolean;
  approval: boolean;
  reference?: string;
  message?: string;
  diagnostics?: string;
  contact?: string;
  /** The page promised that the SaaS cannot read the message, diagnostics or contact. */
  promisedSealed: boolean;
}

/** The hash is keyed. Otherwise a copy of the store would let someone test guesses at the message. */
export const hashOfChoices = (
  siteKey: MasterKey,
  { diagnostics, promisedSealed: _, ...choices }: Choices,
): string => siteKey.hash('choices', JSON.stringify([choices, diagnostics !== undefined]));

const settled = async <Value>(
  { tenant }: Context,
  name: string,
  option: Value | ((tenant?: Tenant) => Promise<Value>),
): Promise<Value> =>
  option instanceof Function
    ? callHook(name, () => option(tenant)).catch((error) =>
        Promise.reject(new Error(`The ${name} hook failed. ${messageOf(error)}`)),
      )
    : option;

function newGrant(
  context: Context,
  siteKey: MasterKey,
  admin: SiteUser,
  choices: Choices,
  identifier: string,
): Grant {
  const { settings, tenant, key } = context;
  const { origin, namespace, offeredRole, vendor, idleMinutes } = settings;
  const loginUrl = tenant ? `${origin}${settings.loginBase}/login` : settings.loginUrl;
  const hash = randomHex(8);
  const now = context.clock();
  return {
    id: `${namespace}:${key}${hash}`,
    state: 'pending',
    site: loginUrl,
    ...(tenant && { tenant, home: settings.loginUrl, pageUrl: origin + settings.basePath }),
    secretId: secretIdOf(loginUrl, identifier),
    endpointHash: sha256Hex(endpointOf(loginUrl, identifier)),
    identifierHash: sha256Hex(identifier),
    passKey: passKeysOf(identifier).publicKey,
    usedPasses: [],
    createdAt: now,
    expiresAt: expiryAfter(choices.duration, now),
    grantedBy: { id: admin.id, name: admin.name },
    ...(settings.askedLocale === 'auto' && { locale: settings.locale }),
    email: vendor.email.replaceAll('{hash}', hash),
    ...offeredRole,
    choicesHash: hashOfChoices(siteKey, choices),
    readOnly: choices.readOnly,
    approval: choices.approval,
    idleMinutes: idleMinutes === 'never' ? undefined : idleMinutes,
    reference: choices.reference ?? null,
    userId: null,
    sessions: [],
    requests: [],
    owed: { saas: false, user: false },
  };
}

/** Makes a login secret, seals it and forgets it: only hashes, derived keys and sealed forms leave this function. */
export async function draftGrant(
  context: Context,
  siteKey: MasterKey,
  admin: SiteUser,
  choices: Choices,
): Promise<{ grant: Grant; posted: Posted }> {
  const { settings } = context;
  const { reference, message, diagnostics, contact } = choices;
  const [{ publicKey: vendorKey, takesNotices }, licenseKey, ownData] = await Promise.all([
    context.vendor.key(),
    settled(context, 'licenseKey', settings.licenseKey),
    settled(context, 'metaData', settings.metaData),
  ]);
  if (choices.promisedSealed && !takesNotices && (message || diagnostics || contact))
    throw new AgentError('not_sealed', "The vendor's Connector no longer takes sealed notices.");

  const identifier = generateIdentifier(takesNotices);
  const envelope = sealIdentifier(identifier, vendorKey);
  const grant = newGrant(context, siteKey, admin, choices, identifier);
  const notice = takesNotices
    ? firstNotice(context, siteKey, grant, choices, { vendorKey, identifier, envelope })
    : undefined;
  const texts = notice
    ? { [NOTICE_FIELD]: notice.sealed }
    : { ticket_message: message, debug_data: diagnostics };
  const metaData = [
    ...Object.entries(ownData),
    ...Object.entries({ reference_id: reference, ...texts }).filter(([, text]) => text),
  ];
  const posted: Posted = {
    secretId: grant.secretId,
    identifier: envelope.identifier,
    siteUrl: grant.site,
    accessKey: licenseKey ? accessKeyOfLicense(licenseKey) : generateAccessKey(),
    wpUserId: Number.isSafeInteger(admin.id) ? admin.id : 0,
    version: PROTOCOL_VERSION,
    nonce: envelope.nonce,
    clientPublicKey: envelope.publicKey,
    metaData: metaData.length > 0 ? Object.fromEntries(metaData) : [],
  };
  return {
    grant: { ...grant, ...notice?.kept, posted: siteKey.encrypt(grant.id, JSON.stringify(posted)) },
    posted,
  };
}
