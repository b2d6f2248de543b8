import { it } from 'vitest';
import { expectUsable, follow, seeText, signInWith } from '../support/browser.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { PASSWORD } from '../support/services.js';
import { startWholeWorld } from '../support/whole.js';
import { noticedGrant } from '../support/wire.js';

inBrowser('the inbox', () => {
  it('has usable settings', async () => {
    const { asAdmin, publicUrl } = await startWholeWorld();
    await asAdmin();
    const page = await newPage();
    await page.goto(`${publicUrl}/teams/1/logins`);
    await signInWith(page, { email: 'admin@example.com', password: PASSWORD });
    await seeText(page, /Chat webhook URL/);
    await expectUsable(page, 'connector-login-settings');
  });

  it('stays usable with warnings and the longest texts, and leads to all of a message', async () => {
    const { wire, clock, collect, publicUrl } = await startWholeWorld();
    const rights = {
      role: 'r'.repeat(512),
      capabilities: Array(100).fill('c'.repeat(512)),
      readOnly: false,
      approval: false,
    };
    for (const said of [
      { rights, message: `${'Checkout fails. '.repeat(120)}The end.`, diagnostics: 'Node 20' },
      { reference: 'T-7', message: 'Checkout fails.' },
    ])
      await wire.post(noticedGrant(wire, { at: clock() / 1000, ...said }));
    await collect();
    const page = await newPage();
    await page.goto(`${publicUrl}/inbox`);
    await signInWith(page, { email: 'support@example.com', password: PASSWORD });
    await seeText(page, /Unproved[\s\S]*2 live grants name this host/);
    await expectUsable(page, 'connector-inbox-warnings');
    await follow(page, 'Read it all, with diagnostics');
    await seeText(page, /The end\.\s+Diagnostics/);
  });
});
