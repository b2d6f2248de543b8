// One team's receiver hangs, and another team's work must be done before that is released.
import { saveTeam } from '@trustedlogin-node/connector';
import { describe, expect, it, onTestFinished } from 'vitest';
import { setWebhook } from '../../apps/saas/src/webhooks/settings.ts';
import { DATABASES } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { noticedGrant } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = () => resolve({});
  });
  onTestFinished(open);
  return { opened, open };
}

describe.each(DATABASES)('on %s, no team waits for another', (database) => {
  it('with webhooks', async () => {
    const saas = await startSaas({ database });
    const { opened, open } = gate();
    const [hanging, quick] = [await stub(() => opened), await stub()];
    const [busy, other] = [await saas.newTeam(), await saas.newTeam()];
    await setWebhook(saas.core, await saas.teamOf(busy), { url: hanging.url }, {});
    await setWebhook(saas.core, await saas.teamOf(other), { url: quick.url }, {});
    await Promise.all(Array.from({ length: 110 }, () => busy.grant()));
    await expect.poll(() => hanging.requests.length).toBeGreaterThan(0);
    await other.grant();
    // The only try that has ended, so none of the others has had to time out first.
    await expect.poll(() => saas.count('deliveries')).toBeGreaterThan(0);
    expect([quick.requests.length, await saas.count('deliveries')]).toEqual([1, 1]);
    open();
    await expect.poll(() => hanging.requests.length).toBe(110);
  });

  it.each(['notices', 'end-sessions', 'chat'])("while the Connector's call for %s hangs", async (hangs) => {
    const { connector, saas, link, wire, clock } = await startConnectorWorld({ database });
    const other = await connector.connect(await saas.newKeys(), saas.url);
    const { opened, open } = gate();
    let held = 0;
    const hold = (request, answer) =>
      request.url.endsWith(`/1/${hangs}`) && ++held ? opened.then(answer) : answer();
    const chat = await stub((request) => hold(request, () => ({})));
    link.intercept = (request, forward) => hold(request, () => forward(request));
    async function giveWork(accountId, on) {
      await saveTeam(connector.core, {
        accountId,
        slackUrl: `${chat.url}/${accountId}/chat`,
        approvedRoles: [],
      });
      await on.post(noticedGrant(on, { at: clock() / 1000 }));
    }
    await giveWork(1, wire);
    await expect.poll(() => held).toBe(1);
    await giveWork(2, other);
    const urls = () => [...link.requests, ...chat.requests].map(({ url }) => url);
    await expect.poll(urls).toEqual(expect.arrayContaining(['/api/v1/accounts/2/end-sessions', '/2/chat']));
    expect(connector.logs.join()).not.toMatch(/job failed|not reaching/);
    open();
  });
});
