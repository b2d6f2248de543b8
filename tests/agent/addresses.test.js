// Two sites that share one store and one namespace, as they should not.
import { DAY_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { userOfCookie } from '../support/hosts.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, startAgentWorld, startSite } from '../support/world.js';

async function setUp() {
  const calls = [];
  const config = (name) => ({
    users: { create: () => 7, delete: () => calls.push(`${name} deleted`) },
    notify: ({ kind }) => kind === 'ended' && calls.push(`${name} notified`),
  });
  const hooks = {
    currentUser: ({ headers }) => userOfCookie(headers.cookie ?? `user=${headers.authorization}`),
  };
  const world = await startAgentWorld({ path: '/alpha', hooks, config: config('alpha') });
  const alpha = world.site;
  const beta = await startSite(world.base, {
    path: '/beta',
    hooks,
    config: { ...config('beta'), store: alpha.settings.store },
  });
  const key = await alpha.grant();
  const support = await world.logIn(key);
  return { ...world, alpha, beta, key, support, calls, grantId: factsOf(support.page).grantId };
}

it("keeps one's trail closed to the other's admin, and names that set-up in the log", async () => {
  const { alpha, beta, grantId } = await setUp();
  const statuses = (site) =>
    Promise.all(
      ['/activity', '/activity.csv'].map(
        async (path) => (await site.panel(`${path}?grant=${grantId}`)).status,
      ),
    );
  expect([await statuses(alpha), await statuses(beta), (await beta.panel()).rows()]).toEqual([
    [200, 200],
    [404, 404],
    [],
  ]);
  expect([alpha.agent.logs, beta.agent.logs]).toEqual([[], [expect.stringContaining('share one store')]]);
  await alpha.revoke();
  expect(await statuses(beta)).toEqual([404, 404]);
});

it("does not let one's admin end the other's grant", async () => {
  const { alpha, beta, support, calls } = await setUp();
  expect((await (await beta.panel()).submit('Forget it here')).text).not.toContain('another address');
  await beta.agent.sweep();
  expect([(await support.next()).status, (await alpha.panel()).text, calls]).toEqual([
    200,
    expect.stringContaining('Revoke access'),
    ['beta deleted'],
  ]);
});

it("opens nothing with the cookie that the other's admin traded a token for", async () => {
  const { alpha, beta } = await setUp();
  const { headers } = await new Visitor({ authorization: 'admin' }).post(`${beta.panelUrl}/open`);
  const browser = new Visitor({ cookie: headers.getSetCookie()[0].split(';')[0] });
  expect([(await browser.get(beta.panelUrl)).status, (await browser.get(alpha.panelUrl)).status]).toEqual([
    200, 403,
  ]);
});

it("leaves an expiry to the grant's own site, unless that has done nothing for a day", async () => {
  const { alpha, beta, clock, calls } = await setUp();
  clock.advance(7 * DAY_MS);
  await beta.agent.sweep();
  await alpha.agent.sweep();
  await expect.poll(() => calls.toSorted()).toEqual(['alpha deleted', 'alpha notified']);

  await alpha.grant();
  await alpha.agent.close();
  clock.advance(8 * DAY_MS);
  await beta.agent.sweep();
  expect(calls.slice(2)).toEqual(['beta deleted']);
});

it("does not push the other's history out with its own", async () => {
  const { alpha, beta } = await setUp();
  await alpha.revoke();
  for (let grants = 0; grants < 21; grants++) await beta.grant().then(beta.revoke);
  await beta.agent.sweep();
  expect([(await alpha.panel()).rows().length, (await beta.panel()).rows().length]).toEqual([1, 20]);
});
