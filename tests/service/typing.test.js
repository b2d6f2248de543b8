// Keys and codes as mail programs, chat and keyboards hand them over.

import { createLink } from '@trustedlogin-node/service';
import { expect, it } from 'vitest';
import { testClock } from '../support/scratch.js';
import { enrol, signIn, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { startConnectorWorld, startSite } from '../support/world.js';

const inDigitsFrom = (zero, text) =>
  text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
const fullWidth = (text) =>
  text.replace(/[!-~]/g, (each) => String.fromCodePoint(each.codePointAt(0) + 0xfee0));
const padded = (text) => `\u200b\u00a0${text.slice(0, 1)}\u00ad${text.slice(1)}\u200e\u00a0\r\n`;

it.each([padded, fullWidth, (text) => `“${text}”`])("takes a team's keys in the shape %#", async (typed) => {
  const { saas, connector, asAdmin, base } = await startConnectorWorld();
  const { accountId, publicKey, privateKey } = await saas.newKeys({ name: 'Second' });
  const page = await (await (await asAdmin()).get(`${connector.url}/teams`)).submit('Connect team', {
    accountId: typed(String(accountId)),
    apiKey: typed(publicKey),
    privateKey: typed(privateKey),
  });
  expect([page.status, page.text]).toEqual([200, expect.stringContaining('Second')]);
  const site = await startSite({ ...base, apiKey: typed(publicKey) });
  expect(await site.grant()).toMatch(/^[0-9a-f]{64}$/);
});

it('names a shortened key as incomplete, without asking the SaaS', async () => {
  const { support, wire, link, connector, asAdmin } = await startConnectorWorld();
  const { accessKey } = await wire.grant();
  link.requests.length = 0;
  const pages = [
    await support.paste(`${accessKey.slice(0, 20)}…`),
    await support.paste(`Key: ${accessKey.slice(0, 8)}...${accessKey.slice(-8)}`),
    await (await (await asAdmin()).get(`${connector.url}/teams`)).submit('Connect team', {
      accountId: '1',
      apiKey: `${wire.keys.publicKey.slice(0, 12)}…`,
      privateKey: wire.keys.privateKey,
    }),
  ];
  for (const { text } of pages) expect(text).toContain('is incomplete');
  expect(link.requests).toEqual([]);
  expect((await support.paste(`Here it is… ${accessKey}`)).text).toContain('You are being taken');
});

it('takes an address, a code and a recovery code from any keyboard', async () => {
  const clock = testClock();
  const saas = await startSaas({ clock });
  await saas.addPerson('pat@example.com');
  const { code, recoveryCodes } = await enrol(await signIn(saas.url, 'pat@example.com'), clock);
  for (const typed of [
    () => padded(code()),
    () => fullWidth(code()),
    () => inDigitsFrom(0x660, code()),
    () => inDigitsFrom(0x966, code()),
    () => padded(recoveryCodes[0].replaceAll('-', '–')),
    () => fullWidth(recoveryCodes[1]).replaceAll('－', 'ー'),
  ]) {
    clock.advance(30_000);
    const { page } = await signIn(saas.url, padded('pat@example.com'));
    expect((await page.submit('Continue', { code: typed() })).status, typed()).toBe(200);
  }
});

it('opens an invitation that mail has altered, or says that it was', async () => {
  const saas = await startSaas();
  const link = await createLink(saas.core, { purpose: 'invitation', email: 'new@example.com', terms: {} });
  const broken = (by) => link.slice(0, -20) + by + link.slice(-20);
  for (const altered of [
    `${link}).`,
    `${link}&utm_source=mail`,
    broken('%0D%0A%3E%20'),
    broken('%E2%80%8B'),
    link.replace('=', '%3D'),
  ])
    expect((await new Visitor().get(altered)).form('Create account').fields.token).toBe(link.slice(-64));
  expect((await new Visitor().get(link.slice(0, -9))).text).toContain('cut short or altered');
});
