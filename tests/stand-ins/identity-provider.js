// An OpenID Connect provider that can be told to behave as the real ones are known to.
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { stub } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';

const SECRET = 'a-client-secret-of-some-length-0123456789';
const [keys, otherKeys] = [await generateKeyPair('RS256'), await generateKeyPair('RS256')];
const jwk = { ...(await exportJWK(keys.publicKey)), kid: 'one', alg: 'RS256' };

/**
 * `habits`: `auth` (the one way it takes the secret), `listed` (the ways it lists), `alg`, `userInfoStatus`,
 * `issuer`, `forged`, `refusal` (its code for a wrong secret).
 * Set `person` to `{ sub, id, info, access }`, the claims in each place, or `error` to refuse.
 */
export async function identityProvider(habits = {}) {
  const { auth = 'client_secret_post', listed = [auth], alg = 'RS256', userInfoStatus = 200 } = habits;
  const sign = (claims) =>
    new SignJWT({ sub: provider.person.sub ?? 'one', ...claims })
      .setProtectedHeader({ alg, kid: 'one' })
      .setIssuer(provider.url)
      .setIssuedAt()
      .setExpirationTime('5m')
      .sign(
        alg === 'HS256'
          ? Buffer.from(SECRET + (habits.forged ?? ''))
          : (habits.forged ? otherKeys : keys).privateKey,
      );

  const provider = await stub(async ({ url, headers, body }) => {
    const { pathname, searchParams: query } = new URL(url, provider.url);
    const { sub = 'one', id, info, access } = provider.person ?? {};
    if (pathname === '/jwks') return { body: { keys: alg === 'HS256' ? [] : [jwk] } };
    if (pathname === '/userinfo') return { status: provider.userInfoStatus, body: { sub, ...info } };
    if (pathname === '/authorize') {
      const answer = provider.error ? { error: provider.error } : { code: query.get('nonce') };
      const location = `${query.get('redirect_uri')}?${new URLSearchParams({ ...answer, state: query.get('state') })}`;
      return { status: 303, headers: { location } };
    }
    if (pathname === '/token') {
      const form = new URLSearchParams(body);
      const basic = decodeURIComponent(atob(headers.authorization?.slice(6) ?? '').split(':')[1]);
      if ((auth === 'client_secret_post' ? form.get('client_secret') : basic) !== SECRET)
        return {
          status: 401,
          body: { error: habits.refusal ?? 'invalid_client', error_description: 'MARKER-DESCRIPTION' },
        };
      const id_token = await sign({ aud: 'connector', nonce: form.get('code'), ...id });
      return {
        body: { token_type: 'Bearer', id_token, access_token: access ? await sign(access) : 'opaque' },
      };
    }
    return {
      body: {
        issuer: habits.issuer ?? provider.url,
        ...Object.fromEntries(
          Object.entries({
            authorization_endpoint: 'authorize',
            token_endpoint: 'token',
            userinfo_endpoint: 'userinfo',
            jwks_uri: 'jwks',
          }).map(([name, path]) => [name, `${provider.url}/${path}`]),
        ),
        token_endpoint_auth_methods_supported: listed,
        id_token_signing_alg_values_supported: [alg],
      },
    };
  });

  return Object.assign(provider, {
    userInfoStatus,
    env: { TL_OIDC_ISSUER: provider.url, TL_OIDC_CLIENT_ID: 'connector', TL_OIDC_CLIENT_SECRET: SECRET },
    async signIn(connector, person, visitor = new Visitor()) {
      provider.person = person;
      return Object.assign(visitor, { page: await visitor.get(`${connector.url}/sso`) });
    },
  });
}
