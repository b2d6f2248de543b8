import { createCipheriv, hkdfSync, pbkdf2Sync, randomBytes } from 'node:crypto';
import { rotateKeys } from '@trustedlogin-node/connector';
import { expect, it } from 'vitest';
import { expectUsable, follow, press, seeText, signInWith } from '../support/browser.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { bytesBelow } from '../support/scratch.js';
import { PASSWORD } from '../support/services.js';
import { secretLinkOf } from '../support/staff.js';
import { startConnectorWorld } from '../support/world.js';

const TEXT = '\n  MARKER <b>&amp; “ключ” 🔑\n\tlast ';

async function setUp() {
  const world = await startConnectorWorld();
  const [maker, holder] = [await newPage(), await newPage()];
  const sent = [];
  for (const page of [maker, holder])
    page.on('request', (request) => sent.push(request.url() + request.postData()));
  await maker.goto(`${world.publicUrl}/secrets`);
  await signInWith(maker, { email: 'support@example.com', password: PASSWORD });
  async function createLink() {
    await press(maker, 'Create link');
    await seeText(maker, /cannot show it again/);
    return maker.locator('#secret-link').textContent();
  }
  const allSeen = () =>
    sent.join() + world.connector.logs.join() + bytesBelow(world.connector.env.TL_DATA_DIR);
  return { ...world, maker, holder, createLink, allSeen };
}

const secretField = (page) => page.getByLabel('Secret', { exact: true });
const revealedOn = async (page) => {
  await page.locator('#revealed').waitFor();
  return page.locator('#revealed').textContent();
};

inBrowser('a secret link', () => {
  it('sends a text that the Connector never has, behind a passphrase, once', async () => {
    const { maker, holder, createLink, allSeen } = await setUp();
    await secretField(maker).fill(TEXT);
    await maker.getByLabel('Passphrase').fill('MARKER phrase');
    await expectUsable(maker, 'connector-secrets');
    const link = await createLink();
    expect(await maker.locator('main').innerText()).not.toContain('You have made none');

    await holder.goto(link.split('#')[0]);
    await holder.getByLabel('Passphrase').fill('wrong');
    await press(holder, 'Reveal');
    await seeText(holder, /cut short or altered/);
    await holder.goto(link);
    await press(holder, 'Reveal');
    await seeText(holder, /passphrase is wrong. Tries left: 4/);
    await expectUsable(holder, 'secret-reveal');
    await holder.getByLabel('Passphrase').fill('MARKER phrase');
    await press(holder, 'Reveal');
    expect([await revealedOn(holder), holder.url()]).toEqual([TEXT, link.split('#')[0]]);

    await holder.reload();
    await seeText(holder, /has been used/);
    await follow(maker, 'Done');
    await seeText(maker, /Opened and deleted[\s\S]*127\.0\.0\.1, Chrome/);
    expect(allSeen()).not.toMatch(new RegExp(`MARKER|${link.split('#')[1]}`));
  });

  it('opens after what mail and clipboards do to it and its passphrase, or says that it was altered', async () => {
    const { maker, holder, createLink, connector } = await setUp();
    await secretField(maker).fill(TEXT);
    await maker.getByLabel('Opens').selectOption('often');
    await maker.getByLabel('Passphrase').fill(`it's "a" -- phrase `);
    const link = await createLink();
    const [start, key] = link.split('#');
    for (const altered of [
      `${start}%23${key}`,
      `${start}%2523${key}`,
      `${start}?utm_source=mail%23${key}`,
      `${start}#${key.slice(0, 9).toUpperCase()}\u200b=%0D%0A${key.slice(9)}).`,
    ]) {
      await holder.goto('about:blank');
      await holder.goto(altered);
      await holder.getByLabel('Passphrase').fill('\u200bit’s\u00a0“a” – phrase');
      await press(holder, 'Reveal');
      expect(await revealedOn(holder)).toBe(TEXT);
    }
    expect(await holder.locator('#revealed').evaluate((code) => code.translate)).toBe(false);
    for (const [position, cutShort] of [
      link.slice(0, -1),
      start.slice(0, -1),
      `${start}%23${key.slice(9)}`,
    ].entries()) {
      await holder.goto('about:blank');
      await holder.goto(cutShort);
      await seeText(holder, /cut short or altered/);
      if (position < 2) await expectUsable(holder, `secret-altered-${position}`);
    }
    expect(connector.logs.join()).not.toContain(key);
  });

  it('of release 1.1.0 opens with its passphrase exactly as it was typed', async () => {
    const { holder, connector, support, publicUrl } = await setUp();
    const [key, iv, passphrase] = [randomBytes(32), randomBytes(12), ' it’s  mine '];
    const hkdf = (material, info) => Buffer.from(hkdfSync('sha256', material, '', info, 32));
    const both = Buffer.concat([key, pbkdf2Sync(passphrase, key, 600_000, 32, 'sha256')]);
    const cipher = createCipheriv('aes-256-gcm', hkdf(both, 'secret'), iv);
    const { path } = await secretLinkOf(connector, support, {
      link: hkdf(key, 'link').toString('hex'),
      proof: hkdf(both, 'proof').toString('hex'),
      box: Buffer.concat([iv, cipher.update(TEXT), cipher.final(), cipher.getAuthTag()]).toString('base64'),
      hasPassphrase: 'true',
    });
    await holder.goto(`${publicUrl}${path}#${key.toString('hex')}`);
    await holder.getByLabel('Passphrase').fill(passphrase);
    await press(holder, 'Reveal');
    expect(await revealedOn(holder)).toBe(TEXT);
  });

  it('takes 64 KB, and keeps what is typed when it refuses more', async () => {
    const { maker, holder, createLink } = await setUp();
    const most = 'é'.repeat(32 * 1024);
    await secretField(maker).fill(`${most}x`);
    await press(maker, 'Create link');
    await seeText(maker, /up to 64 KB, and this is 65 KB. Nothing was sent/);
    expect(await secretField(maker).inputValue()).toBe(`${most}x`);
    await secretField(maker).fill(most);
    await holder.goto(await createLink());
    await press(holder, 'Reveal');
    expect(await revealedOn(holder)).toBe(most);
  });

  it('asks for a text that only the team opens, also after new keys, and says when it cannot work', async () => {
    const { maker, holder, createLink, allSeen, connector } = await setUp();
    await follow(maker, 'Ask for one');
    await maker.getByLabel('What you are asking for').fill('The database password');
    const link = await createLink();
    const scriptless = await newPage({ javaScriptEnabled: false });
    await scriptless.goto(link);
    await seeText(scriptless, /needs JavaScript/);

    await holder.goto(link);
    await seeText(holder, /Support one of Acme[\s\S]*The database password/);
    await secretField(holder).fill(TEXT);
    await expectUsable(holder, 'secret-answer');
    await press(holder, 'Send');
    await seeText(holder, /It is sent/);
    await rotateKeys(connector.core);
    await follow(maker, 'Done');
    await expectUsable(maker, 'connector-secret-list');
    await press(maker, 'Reveal');
    expect(await revealedOn(maker)).toBe(TEXT);
    await follow(maker, 'Done');
    await seeText(maker, /Opened and deleted[\s\S]*Answered[\s\S]*Opened[\s\S]*Support one/);
    expect(allSeen()).not.toContain('MARKER');
  });
});
