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
import type { Context } from '../context.ts';
import type { SiteUser } from '../host.ts';
import type { Grant } from '../ledger/ledger.ts';
import type { Posted } from '../ledger/site-key.ts';
import { type Duration, expiryAfter } from './durations.ts';

/** The WordPress client whose messages ours match. */
const PROTOCOL_VERSION = '1.10.1';

/** What the customer chose on the grant page. */
export interface Choices {
  duration: Duration;
  readOnly: boolean;
  reference?: string;
  message?: string;
  diagnostics?: string;
}

/** Keyed, or a copy of the store could be used to guess at the message. */
export const hashOfChoices = (siteKey: MasterKey, { diagnostics, ...choices }: Choices): string =>
  siteKey.hash('choices', JSON.stringify([choices, diagnostics !== undefined]));

/** Makes a login secret, seals it and forgets it: only hashes, a public key and the sealed form leave this function. */
export async function draftGrant(
  context: Context,
  siteKey: MasterKey,
  admin: SiteUser,
  choices: Choices,
): Promise<{ grant: Grant; posted: Posted }> {
  const { loginUrl, namespace, offeredRole, vendor, licenseKey } = context.settings;
  const vendorKey = await context.vendorKey();
  const identifier = generateIdentifier();
  const sealed = sealIdentifier(identifier, vendorKey);
  const secretId = secretIdOf(loginUrl, identifier);
  const metaData = Object.entries({
    ...context.settings.metaData,
    ...(choices.reference && { reference_id: choices.reference }),
    ...(choices.message && { ticket_message: choices.message }),
    ...(choices.diagnostics && { debug_data: choices.diagnostics }),
  });
  const posted: Posted = {
    secretId,
    identifier: sealed.identifier,
    siteUrl: loginUrl,
    accessKey: licenseKey ? accessKeyOfLicense(licenseKey) : generateAccessKey(),
    wpUserId: Number.isSafeInteger(admin.id) ? admin.id : 0,
    version: PROTOCOL_VERSION,
    nonce: sealed.nonce,
    clientPublicKey: sealed.publicKey,
    metaData: metaData.length > 0 ? Object.fromEntries(metaData) : [],
  };

  const hash = randomHex(8);
  const id = `${namespace}:${hash}`;
  const now = context.clock();
  const grant: Grant = {
    id,
    state: 'pending',
    site: loginUrl,
    secretId,
    endpointHash: sha256Hex(endpointOf(loginUrl, identifier)),
    identifierHash: sha256Hex(identifier),
    passKey: passKeysOf(identifier).publicKey,
    usedPasses: [],
    posted: siteKey.encrypt(id, JSON.stringify(posted)),
    createdAt: now,
    expiresAt: expiryAfter(choices.duration, now),
    grantedBy: { id: admin.id, name: admin.name },
    email: vendor.email.replaceAll('{hash}', hash),
    ...offeredRole,
    choicesHash: hashOfChoices(siteKey, choices),
    readOnly: choices.readOnly,
    reference: choices.reference ?? null,
    userId: null,
    sessions: [],
    owed: { saas: false, user: false },
  };
  return { grant, posted };
}
