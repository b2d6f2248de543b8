import { once } from 'node:events';
import { request } from 'node:http';
import { requireUser, resetPassword } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { DATABASES } from '../support/scratch.js';
import { PASSWORD, signIn, startConnector } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

async function setUp(database) {
  const connector = await startConnector('http://127.0.0.1:1', { database });
  const [first, second] = [
    await connector.signInAs('first@example.com', ['administrator']),
    await connector.signInAs('second@example.com', ['administrator']),
  ];
  const open = (visitor, path) => visitor.get(connector.url + path);
  return {
    connector,
    first,
    second,
    open,
    isIn: async (visitor) => (await open(visitor, '/account')).url.endsWith('/account'),
  };
}

describe.each(DATABASES)('on %s', (database) => {
  it.each([
    ['Remove', {}],
    ['Disable', {}],
    ['Save roles', { roles: 'support' }],
    ['Reset password', {}],
  ])("%s ends the person's sign-in and every link that they made", async (button, fields) => {
    const { connector, first, second, open, isIn } = await setUp(database);
    await connector.addPerson('third@example.com', ['administrator']);
    const links = [
      await (await open(second, '/people/3')).submit('Reset password'),
      await (await open(second, '/people')).submit('Make invitation', {
        email: 'friend@example.com',
        roles: 'admin',
      }),
      await (await open(first, '/people')).submit('Make invitation', { email: 'colleague@example.com' }),
    ].map((page) => page.value('invitation'));

    await (await open(first, '/people/2')).submit(button, fields);
    const statuses = await Promise.all(links.map(async (link) => (await new Visitor().get(link)).status));
    expect([await isIn(second), statuses]).toEqual([false, [404, 404, 200]]);
  });

  it('lets no sign-in with the old password outlast a reset that overtakes it', async () => {
    const { connector, isIn } = await setUp(database);
    const pages = await Promise.all(
      Array.from({ length: 9 }, async () => {
        const visitor = new Visitor();
        return { visitor, page: await visitor.get(`${connector.url}/sign-in`) };
      }),
    );
    const user = await requireUser(connector.core, 'second@example.com');
    const attempts = pages.map(({ page }) =>
      page.submit('Sign in', { email: user.email, password: PASSWORD }, { follow: false }),
    );
    await Promise.race(attempts);
    await resetPassword(connector.core, user);
    await Promise.all(attempts);
    expect(await Promise.all(pages.map(({ visitor }) => isIn(visitor)))).toEqual(Array(9).fill(false));
  });
});

it('refuses a form whose sender was shut out while it was on its way', async () => {
  const { connector, first, second, open } = await setUp();
  const { url, fields } = (await open(second, '/keys')).form('Rotate keys');
  const headers = {
    cookie: await second.jar.getCookieString(url),
    'content-type': 'application/x-www-form-urlencoded',
  };
  const slow = request(url, { method: 'POST', headers });
  slow.write('confirm=on&');
  await (await open(first, '/people/2')).submit('Save roles', { roles: 'sales' });
  const [answer] = await once(slow.end(String(new URLSearchParams(fields))), 'response');
  expect([answer.resume().statusCode, (await open(first, '/keys')).text.includes('Older key')]).toEqual([
    403,
    false,
  ]);
  expect(connector.logs.join()).not.toContain('request failed');
});

it("ends a link that an earlier release left behind its maker's right", async () => {
  const { connector, second, open } = await setUp();
  const link = (
    await (await open(second, '/people')).submit('Make invitation', { email: 'friend@example.com' })
  ).value('invitation');
  await connector.core.db.write((tx) =>
    tx.updateTable('users').set({ roles: '[]' }).where('id', '=', 2).execute(),
  );
  expect((await new Visitor().get(link)).status).toBe(404);
});

it("shows people their own sign-ins, and lets them end those and nobody else's", async () => {
  const { connector, first, second, open, isIn } = await setUp();
  const phone = await signIn(
    connector.url,
    'first@example.com',
    new Visitor({ 'user-agent': 'Android Chrome/1' }),
  );
  const page = await open(first, '/account');
  expect(
    page
      .rows()
      .map(([where, , action]) => `${where}: ${action}`)
      .sort(),
  ).toEqual(['Chrome on Android 127.0.0.1, Password: End', 'Unknown browser 127.0.0.1, Password: This one']);
  const { url, fields } = page.form('End');
  await second.post(url, { ...(await open(second, '/account')).form('Sign out').fields, id: fields.id });
  expect(await isIn(phone)).toBe(true);
  await page.submit('End');
  expect(await isIn(phone)).toBe(false);

  const laptop = await signIn(connector.url, 'first@example.com');
  await (await open(first, '/account')).submit('Sign out everywhere else');
  expect([await isIn(first), await isIn(laptop), await isIn(second)]).toEqual([true, false, true]);
});
