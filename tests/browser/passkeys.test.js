import { requireUser, resetPassword, resetSecondStep } from '@trustedlogin-node/service';
import { expect, it } from 'vitest';
import { expectUsable, follow, press, seeText, signInWith } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { PASSWORD, signIn, startConnector, startSaas } from '../support/services.js';

const PAT = { email: 'pat@example.com', password: PASSWORD };

async function pageWithAuthenticator() {
  const page = await newPage();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  const options = {
    protocol: 'ctap2',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  };
  await devTools.send('WebAuthn.addVirtualAuthenticator', { options });
  return page;
}

/** An address cannot be a passkey's relying party, but localhost can. */
async function setUp(start) {
  const PORT = String(await freePort());
  const url = `http://localhost:${PORT}`;
  const service = await start({ env: { PORT, TL_PUBLIC_URL: url } });
  const user = await service.addPerson(PAT.email, ['administrator']);
  const page = await pageWithAuthenticator();
  const signOut = async () => {
    await page.context().clearCookies();
    await page.goto(`${url}/account`);
  };
  await signOut();
  await signInWith(page, PAT);
  async function addPasskey(on = page) {
    await on.goto(`${url}/account/passkeys`);
    await on.getByLabel('Name for it').fill('Laptop');
    await Promise.all([on.waitForNavigation(), press(on, 'Add a passkey')]);
  }
  return { ...service, url, user, page, signOut, addPasskey };
}

const SERVICES = { SaaS: startSaas, Connector: (options) => startConnector('http://127.0.0.1:1', options) };
const SIGNED_IN = /Your sign-ins/;

/** As an extension does it: plain values on the browser's prototypes, whose methods then throw. */
function actAsPasswordManager() {
  const lookAlike = (real, names, more) =>
    Object.setPrototypeOf(
      { ...Object.fromEntries(names.map((name) => [name, real[name]])), ...more },
      Object.getPrototypeOf(real),
    );
  for (const method of ['create', 'get']) {
    const native = navigator.credentials[method].bind(navigator.credentials);
    navigator.credentials[method] = async (options) => {
      const real = await native(options);
      const fields = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle'];
      const response = lookAlike(
        real.response,
        fields,
        method === 'create' && { getTransports: () => ['internal', 'hybrid'] },
      );
      return lookAlike(real, ['id', 'rawId', 'type'], { response });
    };
  }
}

inBrowser('passkeys', () => {
  it('of a password manager can be added and used, and keep their transports', async () => {
    const { page, signOut, addPasskey } = await setUp(SERVICES.Connector);
    await page.addInitScript(actAsPasswordManager);
    await addPasskey();
    await signOut();
    await press(page, 'Use a passkey');
    await seeText(page, SIGNED_IN);

    await signOut();
    await signInWith(page, PAT);
    const options = JSON.parse(await page.locator('[data-tl-passkey]').getAttribute('data-tl-passkey'));
    expect(options.allowCredentials.map(({ transports }) => transports)).toEqual([['internal', 'hybrid']]);
  });

  it.each(Object.keys(SERVICES))(
    'in the %s sign in alone, follow a password, and answer each challenge once',
    async (name) => {
      const { page, url, core, signOut, addPasskey } = await setUp(SERVICES[name]);
      await addPasskey();
      const [recoveryCode] = (await page.locator('pre').innerText()).split('\n');
      await page.goto(`${url}/account/passkeys`);
      await expectUsable(page, `${name}-passkeys`);

      await signOut();
      await expectUsable(page, `${name}-sign-in-with-passkey`);
      const cookies = await page.context().cookies();
      const posted = page.waitForRequest(`${url}/sign-in/passkey`);
      await press(page, 'Use a passkey');
      await seeText(page, /Your sign-ins[\s\S]*Passkey/);
      await expectUsable(page, `${name}-account`);
      await signOut();
      await page.context().addCookies(cookies);
      const replay = await page.request.post(`${url}/sign-in/passkey`, {
        form: (await posted).postDataJSON(),
      });
      expect(await replay.text()).toContain('was not accepted');

      await signOut();
      await signInWith(page, PAT);
      await expectUsable(page, `${name}-second-step`);
      for (const path of ['/account/two-step', '/account/passkeys']) {
        await page.goto(url + path);
        await seeText(page, /Confirm that it is you/);
      }
      await press(page, 'Use your passkey');
      await page.getByRole('link', { name: 'Account', exact: true }).waitFor();

      await signOut();
      await signInWith(page, PAT);
      await page.getByLabel('Code').fill(recoveryCode);
      await press(page, 'Continue');
      await seeText(page, SIGNED_IN);

      // Whoever had the account may have added it, so it no longer signs in alone.
      const link = await resetPassword(core, await requireUser(core, PAT.email));
      await signOut();
      await press(page, 'Use a passkey');
      await seeText(page, /password has been reset/);
      await page.goto(link);
      await page.getByLabel('New password').fill(PASSWORD);
      await press(page, 'Save password');
      await press(page, 'Use your passkey');
      await page.getByRole('link', { name: 'Account', exact: true }).waitFor();

      await resetSecondStep(core, await requireUser(core, PAT.email));
      await signOut();
      await press(page, 'Use a passkey');
      await seeText(page, /was not accepted/);
    },
  );

  it.each([
    ['Connector', async () => '/people', 'Require a passkey', 'Save'],
    [
      'SaaS',
      async ({ newKeys, user }) => `/teams/${(await newKeys({ ownerId: user.id })).accountId}/settings`,
      'Every member must',
      'Save passkeys',
    ],
  ])('can be required in the %s, and then no code will do', async (name, pathOf, label, button) => {
    const service = await setUp(SERVICES[name]);
    const { page, url, addPasskey, signOut } = service;
    await addPasskey();
    const [code] = (await page.locator('pre').innerText()).split('\n');
    const path = await pathOf(service);
    await page.goto(url + path);
    await page.getByLabel(label).check();
    await press(page, button);
    await seeText(page, /saved/);
    await expectUsable(page, `${name}-passkeys-required`);

    const visitor = await signIn(service.env.TL_PUBLIC_URL.replace('localhost', '127.0.0.1'), PAT.email);
    await visitor.post(visitor.page.url, { ...visitor.page.form('Sign out').fields, code });
    expect((await visitor.get(new URL(path, visitor.page.url).href)).text).toContain(
      'Confirm that it is you',
    );

    await page.goto(`${url}/account`);
    await follow(page, 'Manage your passkeys');
    await press(page, 'Remove Laptop');
    await seeText(page, /need a passkey to go on/);
    await signOut();
    await press(page, 'Use a passkey');
    await seeText(page, /was not accepted/);
  });

  it("takes nobody else's as a second step", async () => {
    const { page, url, addPerson, addPasskey, signOut } = await setUp(SERVICES.Connector);
    await addPasskey();
    const sam = { ...PAT, email: 'sam@example.com' };
    await addPerson(sam.email, ['support']);
    const other = await pageWithAuthenticator();
    await other.goto(url);
    await signInWith(other, sam);
    await addPasskey(other);

    await signOut();
    await signInWith(page, sam);
    await page.locator('[data-tl-passkey]').evaluate(({ dataset }) => {
      dataset.tlPasskey = JSON.stringify({ ...JSON.parse(dataset.tlPasskey), allowCredentials: [] });
    });
    await press(page, 'Use your passkey');
    await seeText(page, /was not accepted/);
  });
});
