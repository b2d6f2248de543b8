import { expect, it } from 'vitest';
import { expectUsable, press, seeText } from '../support/browser.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { startAgentWorld } from '../support/world.js';

inBrowser('waiting for approval', () => {
  /** A browser that waits, on a site whose proxy fails while `proxy.failing` is set. */
  async function setUp() {
    const proxy = { failing: false, failed: 0 };
    const failing = (req, res, next) => {
      if (!proxy.failing || !req.path.includes('/waiting')) return next();
      proxy.failed++;
      res.sendStatus(502);
    };
    const { site, logIn, clock } = await startAgentWorld({ before: [failing] });
    const { jar } = await logIn(await site.grant({ approval: 'on' }));
    const url = `${site.panelUrl}/waiting`;
    const page = await newPage();
    await page
      .context()
      .addCookies((await jar.getCookies(url)).map(({ key, value }) => ({ name: key, value, url })));
    await page.goto(url);
    return { site, page, proxy, clock };
  }

  it('keeps asking through the errors of a proxy, and keeps its time true', async () => {
    const { site, page, proxy, clock } = await setUp();
    proxy.failing = true;
    await expect.poll(() => proxy.failed).toBeGreaterThan(1);
    await expectUsable(page, 'agent-waiting');
    proxy.failing = false;
    clock.advance(5 * 60_000);
    await seeText(page, /lapses in 10 minutes/);
    await (await site.panel()).submit('Approve');
    await seeText(page, /Admin area/);
  });

  it('ends when the customer withdraws an approval that it has not used', async () => {
    const { site, page, proxy } = await setUp();
    proxy.failing = true;
    const admin = await newPage();
    await admin.context().addCookies([{ name: 'user', value: 'admin', url: site.url }]);
    await admin.goto(site.panelUrl);
    await press(admin, 'Approve');
    await seeText(admin, /Approved, but not in yet/);
    await expectUsable(admin, 'agent-unused-approval');
    await press(admin, 'Withdraw approval');
    await admin.getByText('Approved, but not in yet').waitFor({ state: 'detached' });
    proxy.failing = false;
    await seeText(page, /denied this login/);
  });
});
