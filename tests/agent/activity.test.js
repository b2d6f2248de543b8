import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { factsOf, startAgentWorld } from '../support/world.js';

it('shows who logged in and what they asked for, in pages and as CSV, after access has ended', async () => {
  const { site, logIn, clock } = await startAgentWorld();
  const support = await logIn(await site.grant(), { name: 'Muñoz' });
  const query = `?grant=${factsOf(support.page).grantId}`;
  for (let n = 0; n < 60; n++) {
    clock.advance(1);
    await support.get(`${site.url}/orders/${n}?card=4242`);
  }
  expect((await support.get(`${site.panelUrl}/activity${query}`)).status).toBe(403);
  await site.revoke();

  const logins = await site.admin.get(site.url + (await site.panel()).link('View activity'));
  expect(logins.rows()).toEqual([[expect.stringContaining('UTC'), 'Muñoz', '127.0.0.1', 'node', '']]);
  const newest = await site.admin.get(site.url + logins.link('Requests'));
  const older = await site.admin.get(site.url + newest.link('Older'));
  expect([newest.rows().length, newest.rows()[0][2], older.rows().length, older.link('Older')]).toEqual([
    50,
    'GET /orders/59',
    11,
    undefined,
  ]);

  const rows = parse((await site.panel(`/activity.csv${query}`)).html, { bom: true, columns: true });
  expect([rows.length, rows[0].Kind, rows.at(-1)]).toEqual([
    62,
    'login',
    expect.objectContaining({ Person: 'Muñoz', Method: 'GET', Path: '/orders/59', Status: '404' }),
  ]);
});

it('keeps 10,000 requests without losing the logins or the changes, and the last 20 grants', async () => {
  const { site, logIn } = await startAgentWorld();
  const { store } = site.settings;
  const support = await logIn(await site.grant());
  const { grantId } = factsOf(support.page);
  const sizes = () =>
    Promise.all(
      ['logins', 'requests'].map(
        async (kind) => (await store.list(`${grantId}:${kind}`, { limit: 20_000 })).length,
      ),
    );
  await support.post(`${site.url}/orders`);
  await Promise.all(
    Array.from({ length: 10_005 }, () => store.append(`${grantId}:requests`, '{"at":0}', 20_000)),
  );
  for (let request = 0; request < 100; request++) await support.next();
  const [logins, requests] = await sizes();
  expect([logins, requests >= 10_000 && requests < 10_100]).toEqual([1, true]);
  const pageOf = (kind) => site.panel(`/activity?grant=${grantId}&kind=${kind}`);
  expect([(await pageOf('requests')).text, (await pageOf('changes')).rows()[0].slice(2)]).toEqual([
    expect.stringContaining('Only the newest 10,000'),
    ['POST /orders', '404'],
  ]);
  expect((await site.panel(`/activity.csv?grant=${grantId}`)).html).toContain('"POST","/orders",404');

  for (let grants = 0; grants < 20; grants++) {
    await site.revoke();
    await site.grant();
  }
  await site.agent.sweep();
  expect([(await site.ledger()).grants.length, await sizes()]).toEqual([20, [0, 0]]);
});
