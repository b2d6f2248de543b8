import { cut, parseUrl, RemoteError } from '@trustedlogin-node/protocol';
import { createRemoteJWKSet, customFetch, type JWTVerifyGetKey, jwtVerify } from 'jose';
import * as oidc from 'openid-client';
import type { SsoSettings } from '../core/settings.ts';
import { MULTI_TENANT, ONE_TENANT_ONLY } from '../core/settings.ts';
import { providerFetch } from './provider-fetch.ts';

/** What the browser keeps between leaving for the provider and coming back. */
export interface Pending {
  state: string;
  nonce: string;
  verifier: string;
}

type Claims = { iss: string; sub: string } & Record<string, unknown>;

/** What the provider said of someone. */
export interface Vouched {
  claims: Claims;
  /** Keycloak keeps roles here. Empty unless the access token is a JWT of the provider's, about the same person. */
  accessClaims: Record<string, unknown>;
  /**
   * How the user-info request went. AD FS always refuses it, but has all claims in the ID token. After `failed`, any
   * claim may be missing.
   */
  userInfo: 'read' | 'refused' | 'failed';
}

const CLOCK_TOLERANCE_SECONDS = 30;

/** Fetched at each sign-in, so that a provider that was down or has changed needs no restart here. */
export async function discover({ issuer, clientId }: SsoSettings): Promise<oidc.ServerMetadata> {
  // The settings allow plain HTTP on loopback only.
  const execute = issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [];
  const isMultiTenant = (named: unknown) => MULTI_TENANT.test(String(named));
  const refusal = new Error(`TL_OIDC_ISSUER ${ONE_TENANT_ONLY}.`);
  const found = await oidc
    .discovery(new URL(issuer), clientId, undefined, undefined, {
      execute,
      [oidc.customFetch]: providerFetch,
    })
    .catch((error) => {
      const named = error?.cause?.body?.issuer;
      if (typeof named !== 'string') throw error?.cause instanceof RemoteError ? error.cause : error;
      throw isMultiTenant(named)
        ? refusal
        : new Error(`The provider calls itself ${cut(named, 200)}. Set TL_OIDC_ISSUER to exactly that.`);
    });
  if (isMultiTenant(found.serverMetadata().issuer)) throw refusal;
  return found.serverMetadata();
}

function clientOf(
  server: oidc.ServerMetadata,
  { issuer, clientId }: SsoSettings,
  auth = oidc.None(),
): oidc.Configuration {
  const client = new oidc.Configuration(
    server,
    clientId,
    { [oidc.clockTolerance]: CLOCK_TOLERANCE_SECONDS },
    auth,
  );
  client[oidc.customFetch] = providerFetch;
  if (issuer.startsWith('http:')) oidc.allowInsecureRequests(client);
  return client;
}

/** The likelier first. A provider may list both, and take only the one that this client was registered with. */
function waysToAuthenticate(server: oidc.ServerMetadata, { clientSecret }: SsoSettings): oidc.ClientAuth[] {
  if (!clientSecret) return [oidc.None()];
  const ways = [oidc.ClientSecretPost(clientSecret), oidc.ClientSecretBasic(clientSecret)];
  return server.token_endpoint_auth_methods_supported?.includes('client_secret_post') ? ways : ways.reverse();
}

/** A token may also be signed with the client secret, as Authentik's are until it is given a key. */
function verifierOf({ jwks_uri = '', issuer }: oidc.ServerMetadata, { clientSecret = '' }: SsoSettings) {
  const keysUrl = parseUrl(jwks_uri);
  const published = keysUrl && createRemoteJWKSet(keysUrl, { [customFetch]: providerFetch });
  const keyFor: JWTVerifyGetKey = async (header, token) => {
    if (header.alg?.startsWith('HS') && clientSecret) return new TextEncoder().encode(clientSecret);
    return published?.(header, token) ?? Promise.reject(new Error('The provider publishes no keys.'));
  };
  return async (token: string) =>
    (await jwtVerify(token, keyFor, { issuer, clockTolerance: CLOCK_TOLERANCE_SECONDS })).payload;
}

export async function beginSignIn(
  settings: SsoSettings,
  redirectUri: string,
): Promise<{ url: string; pending: Pending }> {
  const pending = {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    verifier: oidc.randomPKCECodeVerifier(),
  };
  const url = oidc.buildAuthorizationUrl(clientOf(await discover(settings), settings), {
    redirect_uri: redirectUri,
    scope: settings.scope,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(pending.verifier),
    code_challenge_method: 'S256',
  });
  return { url: url.href, pending };
}

function failureOf({
  status,
  cause,
}: {
  status?: number;
  cause?: { status?: number };
}): 'refused' | 'failed' {
  return [400, 401, 403].includes(status ?? cause?.status ?? 0) ? 'refused' : 'failed';
}

/** Providers differ in where they put a claim, so the ID token, the user info and the access token are all read. */
export async function finishSignIn(settings: SsoSettings, callback: URL, pending: Pending): Promise<Vouched> {
  const server = await discover(settings);
  const checks = {
    expectedState: pending.state,
    expectedNonce: pending.nonce,
    pkceCodeVerifier: pending.verifier,
  };
  const exchange = (auth?: oidc.ClientAuth) =>
    oidc.authorizationCodeGrant(clientOf(server, settings, auth), callback, checks);
  const [likelier, other] = waysToAuthenticate(server, settings);
  const tokens = await exchange(likelier).catch((error) =>
    other && (error?.error === 'invalid_client' || error?.status === 401)
      ? exchange(other)
      : Promise.reject(error),
  );
  const own = tokens.claims();
  if (!own || !tokens.id_token)
    throw new Error('The provider sent no ID token. TL_OIDC_SCOPE must include openid.');
  const verify = verifierOf(server, settings);
  await verify(tokens.id_token);

  const [more, access] = await Promise.all([
    server.userinfo_endpoint
      ? oidc.fetchUserInfo(clientOf(server, settings), tokens.access_token, own.sub).catch(failureOf)
      : {},
    // Most access tokens are not for us to read.
    verify(tokens.access_token).catch((error) =>
      error instanceof RemoteError ? Promise.reject(error) : undefined,
    ),
  ]);
  return {
    claims: { ...(typeof more === 'object' && more), ...own },
    accessClaims: access?.sub === own.sub ? access : {},
    userInfo: typeof more === 'object' ? 'read' : (more as Vouched['userInfo']),
  };
}
