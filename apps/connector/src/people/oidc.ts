import * as oidc from 'openid-client';
import type { SsoSettings } from '../core/settings.ts';

/** What the browser keeps between leaving for the provider and coming back. */
export interface Pending {
  state: string;
  nonce: string;
  verifier: string;
}

export type Claims = { iss: string; sub: string } & Record<string, unknown>;

/** Asked for each sign-in, so that a provider that was down or has changed needs no restart. */
const discover = ({ issuer, clientId, clientSecret }: SsoSettings) =>
  oidc.discovery(new URL(issuer), clientId, clientSecret, undefined, {
    timeout: 5,
    // The settings allow plain HTTP on loopback only.
    execute: [
      ...(issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : []),
      oidc.enableNonRepudiationChecks,
    ],
  });

export async function beginSignIn(
  settings: SsoSettings,
  redirectUri: string,
): Promise<{ url: string; pending: Pending }> {
  const pending = {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    verifier: oidc.randomPKCECodeVerifier(),
  };
  const url = oidc.buildAuthorizationUrl(await discover(settings), {
    redirect_uri: redirectUri,
    scope: settings.scope,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(pending.verifier),
    code_challenge_method: 'S256',
  });
  return { url: url.href, pending };
}

/** Providers differ in whether claims come in the ID token or from the user-info route, so both are read. */
export async function finishSignIn(settings: SsoSettings, callback: URL, pending: Pending): Promise<Claims> {
  const provider = await discover(settings);
  const tokens = await oidc.authorizationCodeGrant(provider, callback, {
    expectedState: pending.state,
    expectedNonce: pending.nonce,
    pkceCodeVerifier: pending.verifier,
  });
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider sent no ID token');
  const more = provider.serverMetadata().userinfo_endpoint
    ? await oidc.fetchUserInfo(provider, tokens.access_token, claims.sub)
    : {};
  return { ...more, ...claims };
}
