// The protocol written out again with libsodium alone, so that tests and benchmarks do not check our code against itself.
import { hash, randomBytes } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import sodium from 'libsodium-wrappers';
import { send } from './send.js';

await sodium.ready;

export const hex = (bytes) => randomBytes(bytes).toString('hex');
export const sha256 = (text) => hash('sha256', text);
export const H = (text) => sodium.to_hex(sodium.crypto_generichash(16, text, null));
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

export function newVendor() {
  const [box, sign] = [sodium.crypto_box_keypair(), sodium.crypto_sign_keypair()];
  return {
    publicKey: sodium.to_hex(box.publicKey),
    signatureKey: sodium.to_hex(sign.publicKey),
    proof() {
      const nonce = Buffer.from(hex(24));
      return {
        nonce: base64(nonce),
        signedNonce: base64(sodium.crypto_sign_detached(nonce, sign.privateKey)),
      };
    },
    open: ({ identifier, nonce, publicKey }) =>
      sodium.crypto_box_open_easy(
        Buffer.from(identifier, 'base64'),
        sodium.from_hex(nonce),
        sodium.from_hex(publicKey),
        box.privateKey,
        'text',
      ),
  };
}

/** The body of `POST sites`, and the login form that it stands for. */
export function sealedGrant(vendorPublicKey, changes = {}, identifier = hex(64)) {
  const { siteUrl = 'https://customer.example' } = changes;
  const endpoint = H(siteUrl + identifier);
  const nonce = randomBytes(24);
  const once = sodium.crypto_box_seed_keypair(randomBytes(32));
  const body = {
    secretId: H(endpoint + identifier),
    identifier: base64(
      sodium.crypto_box_easy(identifier, nonce, sodium.from_hex(vendorPublicKey), once.privateKey),
    ),
    siteUrl,
    accessKey: hex(32),
    wpUserId: 1,
    expiresAt: false,
    version: '1.10.1',
    nonce: nonce.toString('hex'),
    clientPublicKey: sodium.to_hex(once.publicKey),
    metaData: [],
    ...changes,
  };
  return { ...body, body, form: { action: 'trustedlogin', endpoint, identifier } };
}

export const sealNotice = (notice, vendorPublicKey) =>
  base64(sodium.crypto_box_seal(deflateRawSync(JSON.stringify(notice)), sodium.from_hex(vendorPublicKey)));

/** A grant as our agent makes it, with its `notice` both open and `sealed`. */
export function noticedGrant(
  { vendor, keys },
  { siteUrl = 'https://customer.example', accessKey = hex(32), ...said } = {},
) {
  const identifier = hex(48) + Buffer.from('tlnote01tlpass01').toString('hex');
  const grant = sealedGrant(
    vendor.publicKey,
    { siteUrl, accessKey, expiresAt: said.expiresAt ?? false },
    identifier,
  );
  const root = sodium.crypto_generichash(32, sodium.from_hex(identifier), null);
  const notice = {
    kind: 'granted',
    secretId: grant.secretId,
    site: siteUrl,
    team: sha256(keys.publicKey),
    envelope: { identifier: grant.identifier, nonce: grant.nonce, publicKey: grant.clientPublicKey },
    token: sodium.to_hex(sodium.crypto_kdf_derive_from_key(32, 2, 'tl-login', root)),
    at: Math.floor(Date.now() / 1000),
    expiresAt: null,
    reference: '',
    message: '',
    diagnostics: '',
    contact: '',
    rights: { role: 'editor', capabilities: [], readOnly: false, approval: false },
    ...said,
  };
  const sealed = sealNotice(notice, vendor.publicKey);
  return { ...grant, notice, sealed, body: { ...grant.body, metaData: { sealed_notice: sealed } } };
}

export const clientHeaders = ({ publicKey }) => ({
  'content-type': 'application/json',
  authorization: `Bearer ${publicKey}`,
});

export const connectorHeaders = ({ publicKey, privateKey }) => ({
  'content-type': 'application/json',
  authorization: `Bearer ${sha256(privateKey)}`,
  'x-tl-token': sha256(publicKey + privateKey),
});

export const visitOf = (site_url = 'https://customer.example') => ({
  timestamp: 1_800_000_000,
  user_agent: 'Test',
  user_ip: '203.0.113.9',
  site_url,
});

export const attemptOf = (changes) => ({
  code: 'login_failed',
  detailed_reason: 'access_expired',
  client_site_url: 'https://customer.example',
  attempted_at: '2027-01-15T08:00:00+00:00',
  client_user_agent: 'Test',
  client_ip: '203.0.113.9',
  identifier_hash: sha256('x'),
  ...changes,
});

/** One team's calls to a SaaS. Each gives `{status, headers, body}`. */
export function wireOf(saasUrl, keys, vendor) {
  const call = async (method, path, headers, body) => {
    const { text, ...reply } = await send(`${saasUrl}/api/v1/${path}`, {
      method,
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { ...reply, body: text ? JSON.parse(text) : undefined };
  };
  const asClient = (path, body, method = 'POST') => call(method, path, clientHeaders(keys), body);
  const asConnector = (path, body) => call(body ? 'POST' : 'GET', path, connectorHeaders(keys), body);
  const { accountId } = keys;
  const wire = {
    keys,
    vendor,
    call,
    asClient,
    asConnector,
    at: (otherUrl) => wireOf(otherUrl, keys, vendor),
    connect: (api_endpoint) => asConnector(`accounts/${accountId}`, { api_endpoint }),
    post: (grant, changes) => asClient('sites', { ...grant.body, ...changes }),
    async grant(changes) {
      const grant = sealedGrant(vendor.publicKey, changes);
      const { status, body } = await wire.post(grant);
      if (status !== 201) throw new Error(`Granting gave ${status} ${body?.message}`);
      return grant;
    },
    revoke: ({ secretId }) => asClient(`sites/${secretId}`, undefined, 'DELETE'),
    lookUp: (...grants) =>
      asConnector(`accounts/${accountId}/sites`, { searchKeys: grants.map(({ accessKey }) => accessKey) }),
    fetch: ({ secretId }, changes) =>
      asConnector(`sites/${accountId}/${secretId}/get-envelope`, {
        user: { id: 1, name: 'Support one' },
        ...vendor.proof(),
        ...changes,
      }),
    verify: ({ secretId, siteUrl }) => asClient(`sites/${secretId}/verify-identifier`, visitOf(siteUrl)),
    report: ({ secretId }, changes) => asClient(`sites/${secretId}/login-attempts`, attemptOf(changes)),
    bruteForce: ({ siteUrl }) => asClient('report-brute-force', visitOf(siteUrl)),
  };
  return wire;
}
