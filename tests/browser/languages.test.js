import { expect, it } from 'vitest';
import { SHIPPED as OF_CONNECTOR } from '../../apps/connector/src/languages/shipped.ts';
import { SHIPPED as OF_AGENT } from '../../packages/agent/src/languages/shipped.ts';
import { expectUsable, follow, press, seeText, signInWith } from '../support/browser.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { PASSWORD } from '../support/services.js';
import { startAgentWorld, startConnectorWorld, startSite } from '../support/world.js';

const unfold = (page) =>
  page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
  });

/** Whether the last character of this text is drawn to the right of its first, wherever the page has it. */
const runsLeftToRight = (page, text) =>
  page.evaluate((wanted) => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const found = [];
    while (walker.nextNode()) {
      const start = walker.currentNode.data.indexOf(wanted);
      if (start < 0) continue;
      const [first, last] = [start, start + wanted.length - 1].map((at) => {
        const range = document.createRange();
        range.setStart(walker.currentNode, at);
        range.setEnd(walker.currentNode, at + 1);
        return range.getBoundingClientRect().left;
      });
      found.push(first < last);
    }
    return found.length > 0 && found.every(Boolean);
  }, text);

async function pageIn(locale, site) {
  const page = await newPage({ locale });
  if (site) await page.context().addCookies([{ name: 'user', value: 'admin', url: site.url }]);
  return page;
}

for (const [language, dir] of Object.entries({ de: 'ltr', ja: 'ltr', ar: 'rtl' }))
  inBrowser(`in ${language}`, () => {
    it("shows the agent's pages and banners, and leaves other people's words their direction", async () => {
      const { texts } = await OF_AGENT[language]();
      const role = { name: 'editor', capabilities: ['edit_posts', 'read'], add: { debug: 'To read logs.' } };
      const { site, logIn } = await startAgentWorld({ config: { locale: 'auto', role } });
      const page = await pageIn(language, site);
      await page.goto(`${site.panelUrl}?ref=%2312-A`);
      await page.getByLabel(texts.approval).check();
      await page.locator('[name=read_only]').check();
      await unfold(page);
      await expectUsable(page, `${language}-offer`);
      await press(page, texts.grant);

      const key = await page.locator('.tl-copy code').textContent();
      const support = await logIn(key, { name: 'Acme Inc.' });
      await page.reload();
      await press(page, texts.approve);
      await seeText(page, texts.unusedHeading);
      await support.get(`${site.panelUrl}/waiting`);
      await support.post(`${site.url}/orders/7/`);
      await logIn(key, { name: 'Acme Inc.' });
      await page.reload();
      await expectUsable(page, `${language}-live`);
      expect(await page.evaluate(() => getComputedStyle(document.body).direction)).toBe(dir);
      for (const text of ['Acme Inc.', '#12-A', key])
        expect(await runsLeftToRight(page, text), text).toBe(true);

      await follow(page, texts.viewActivity);
      await follow(page, texts.requests);
      await expectUsable(page, `${language}-trail`);
      expect(await runsLeftToRight(page, 'POST /orders/7/')).toBe(true);
      await page.goto(`${site.panelUrl}/check`);
      await expectUsable(page, `${language}-check`);

      const inside = await pageIn(language);
      const cookies = await support.jar.getCookies(site.url);
      await inside
        .context()
        .addCookies(cookies.map(({ key, value }) => ({ name: key, value, url: site.url })));
      await inside.goto(`${site.url}/admin`);
      const banner = () => inside.locator('aside').evaluate((bar) => [bar.lang, bar.dir]);
      expect(await banner()).toEqual([language, dir]);
      await expectUsable(inside, `${language}-banner`);
      await inside.locator('aside').evaluate((bar) => bar.remove());
      await inside.addScriptTag({ url: site.agent.bannerPath });
      await inside.getByRole('button', { name: texts.bannerFold }).waitFor();
      expect(await banner()).toEqual([language, dir]);
      await expectUsable(inside, `${language}-floating-banner`);
    });

    it("shows the Connector's pages and what their scripts say", async () => {
      const { texts } = await OF_CONNECTOR[language]();
      const world = await startConnectorWorld({ env: { TL_CONTACT_NAMESPACE: 'acme-shop' } });
      const site = await startSite(world.base, { config: { locale: 'auto' } });
      const [maker, page] = [await newPage(), await pageIn(language, site)];
      async function createLink(path, label, text) {
        await maker.goto(world.publicUrl + path);
        await maker.getByLabel(label, { exact: true }).fill(text);
        await press(maker, 'Create link');
        await seeText(maker, /cannot show it again/);
        return maker.locator('#secret-link').textContent();
      }
      await maker.goto(`${world.publicUrl}/secrets`);
      await signInWith(maker, { email: 'support@example.com', password: PASSWORD });

      const link = await createLink('/secrets', 'Secret', '#1 pass!');
      await page.goto(link.split('#')[0]);
      await seeText(page, texts.alteredKey);
      await expectUsable(page, `${language}-secret`);
      await page.goto(link);
      await press(page, texts.reveal);
      await seeText(page, texts.copyNow);
      await expectUsable(page, `${language}-revealed`);
      expect(await runsLeftToRight(page, '#1 pass!')).toBe(true);

      await page.goto(await createLink('/secrets/ask', 'What you are asking for', 'The API key (live).'));
      await page.getByLabel(texts.secret, { exact: true }).fill('x'.repeat(65 * 1024));
      await press(page, texts.send);
      await seeText(page, texts.tooLarge.replace('{most}', '64').replace('{size}', '65'));
      await page.getByLabel(texts.secret, { exact: true }).fill('#1 pass!');
      await expectUsable(page, `${language}-answer`);

      await page.goto(`${world.publicUrl}/contact`);
      await page.getByLabel(texts.site).fill(site.url);
      const [popup] = await Promise.all([page.context().waitForEvent('page'), press(page, texts.grant)]);
      await press(popup, (await OF_AGENT[language]()).texts.grant);
      await seeText(page, texts.granted);
      await unfold(page);
      await expectUsable(page, `${language}-contact`);
    });
  });
