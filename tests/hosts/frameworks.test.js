import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newPage } from '../support/profiles.js';
import { APPS, startApp } from './apps.js';

it.each(Object.keys(APPS))(
  '%s: grant, login, a read and a write, the trail, revoke and read-only',
  async (name) => {
    const app = APPS[name];
    const built = (folder) =>
      expect(existsSync(join(folder, 'trustedlogin-data')), 'written at build time').toBe(false);
    const site = await startApp({ ...app, built });
    const { url, admin } = site;

    const support = await site.logIn(await site.grant());
    const banner = support.getByRole('complementary', { name: 'Support access' });
    const whose = app.tenant ? ` · ${app.tenant}` : '';
    await expect
      .poll(() => banner.innerText())
      .toMatch(new RegExp(`Support access to Acme Widgets${whose}\\s+6d 23h 59m left`));
    if (process.env.TEST_SCREENSHOTS)
      await support.screenshot({ path: `${process.env.TEST_SCREENSHOTS}/${name}-support.png` });
    await app.write(support, 'By support');
    await expect.poll(() => app.written(admin, url)).toContain('By support');
    await support.request.get(`${url}/no-such-page.css`, { headers: { purpose: 'prefetch' } });

    const trail = await site.trail();
    if (process.env.TEST_SCREENSHOTS)
      await admin.screenshot({ path: `${process.env.TEST_SCREENSHOTS}/${name}-trail.png`, fullPage: true });
    expect(trail).toContain(`Support one GET ${app.adminPath} 200`);
    expect(trail).toContainEqual(expect.stringMatching(/^Support one GET \/no-such-page.css 40[14]$/));
    expect(trail.filter((row) => /\.(js|css|svg|woff2?) 200$/.test(row))).toEqual([]);
    expect(await site.trail('Changes')).toContainEqual(expect.stringContaining(app.writeLine));

    // A copy of the browser that keeps only what the host gave it.
    const { cookies, origins } = await support.context().storageState();
    const sly = await newPage({
      storageState: { origins, cookies: cookies.filter((each) => !each.name.startsWith('tl_')) },
    });
    // It needs the origin, but must ask for nothing yet, not even an icon: the agent would sign the host's session out.
    await sly.route(`${url}/blank`, (route) =>
      route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
    );
    await sly.goto(`${url}/blank`);
    expect(await app.isIn(support, url)).toBe(true);
    await site.revoke();
    await expect.poll(() => banner.innerText()).toContain('Support access has ended');
    for (const page of [support, support, sly, sly]) expect(await app.isIn(page, url)).toBe(false);

    const reader = await site.logIn(await site.grant({ readOnly: true }));
    await app.write(reader, 'By a reader');
    await app.seeRefusal(reader);
    expect(await app.written(admin, url)).not.toContain('By a reader');
    expect(await site.trail('Changes')).toContainEqual(
      expect.stringMatching(/^Support one .* (403|Refused)$/),
    );
    expect([site.running.code, site.running.stderr.match(/TrustedLogin:.*/g)]).toEqual([undefined, null]);
  },
);
