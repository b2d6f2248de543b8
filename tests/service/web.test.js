import { describe, expect, it } from 'vitest';
import { PASSWORD, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { startConnectorWorld } from '../support/world.js';

it('refuses every form without its token, with another visitor’s, or from another site', async () => {
  const { connector, asAdmin } = await startConnectorWorld();
  const admin = await asAdmin();
  const tokenOf = async (visitor) =>
    (await visitor.get(`${connector.url}/account`)).root.querySelector('[name=_csrf]').getAttribute('value');
  const [own, foreign] = [await tokenOf(admin), await tokenOf(new Visitor())];
  const forms = connector.routes
    .filter((route) => /^POST \/(?!index|$)/.test(route))
    .map((route) => connector.url + route.slice(5).replace(/:\w+/, 1));
  expect(forms.length).toBeGreaterThan(25);
  for (const url of forms) {
    for (const [_csrf, headers] of [
      [undefined],
      [foreign],
      [own, { origin: 'https://evil.example' }],
      [own, { 'sec-fetch-site': 'cross-site' }],
    ]) {
      const { status, headers: sent } = await admin.post(url, { _csrf }, { headers });
      expect([status, sent.getSetCookie()], url).toEqual([403, []]);
    }
  }
});

describe.each(['https://support.example.com/store', 'https://support.example.com/store/'])(
  'behind a proxy at %s',
  (TL_PUBLIC_URL) => {
    it.each(['/store', ''])('follows the public URL when requests arrive under "%s"', async (prefix) => {
      const connector = await startConnector((await startSaas()).url, { env: { TL_PUBLIC_URL } });
      await connector.addPerson('admin@example.com', ['administrator']);
      const request = (path, init) =>
        fetch(connector.url + prefix + path, {
          redirect: 'manual',
          ...init,
          headers: { 'x-forwarded-host': 'stranger.example', ...init?.headers },
        });

      expect((await request('')).headers.get('location')).toBe('/store/sign-in');
      const page = await request('/sign-in');
      const html = await page.text();
      const paths = [...html.matchAll(/(?:href|src|action)="(?!data:)([^"]*)"/g)].map(([, path]) => path);
      expect(paths.filter((path) => !/^\/store\/(?!store)/.test(path))).toEqual([]);
      expect((await request(paths.find((path) => path.endsWith('.css')).slice(6))).status).toBe(200);
      const [cookie] = page.headers.getSetCookie();
      expect(cookie).toMatch(/^tl_connector_session=\w+; Path=\/store; HttpOnly; Secure; SameSite=Lax$/);

      const body = new URLSearchParams({
        _csrf: /name="_csrf" value="(\w+)"/.exec(html)[1],
        email: 'admin@example.com',
        password: PASSWORD,
      });
      const signIn = (origin) =>
        request('/sign-in', { method: 'POST', body, headers: { origin, cookie: cookie.split(';')[0] } });
      expect((await signIn('https://stranger.example')).status).toBe(403);
      expect((await signIn('https://support.example.com')).headers.get('location')).toBe('/store/');
      expect((await request('?rest_route=/trustedlogin/v1/public_key')).status).toBe(200);
    });
  },
);
