// What live WordPress sites do that their recorded requests do not show.
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { startSaas } from '../support/services.js';
import { hex, sealedGrant } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

const handOffOf = (page) => page.form('Continue to the site');
const AGENT = 'https://shop.example/trustedlogin/acme/login';

it('posts to a folder with its slash, which Apache would otherwise redirect to', async () => {
  const { support, wire } = await startConnectorWorld();
  for (const [siteUrl, url = siteUrl] of [
    ['https://shop.example/blog', 'https://shop.example/blog/'],
    ['https://shop.example/v1.2', 'https://shop.example/v1.2/'],
    ['https://shop.example/login', 'https://shop.example/login/'],
    ['https://shop.example/blog/'],
    ['https://shop.example/blog/index.php'],
    ['https://shop.example/blog?lang=de', 'https://shop.example/blog/?lang=de'],
    [AGENT],
  ]) {
    const grant = await wire.grant({ siteUrl });
    expect(handOffOf(await support.paste(grant.accessKey))).toEqual({ url, fields: grant.form });
  }
});

it("uses an address's newest grant, and offers the earlier ones to whoever comes back", async () => {
  const { support, wire, clock } = await startConnectorWorld();
  const accessKey = hex(32);
  const [earlierAt, earlier] = [clock(), await wire.grant({ accessKey })];
  clock.advance(MINUTE_MS);
  const newest = await wire.grant({ accessKey });
  expect(handOffOf(await support.paste(accessKey)).fields).toEqual(newest.form);

  const page = await support.paste(accessKey);
  expect(page.root.querySelectorAll('time').map((time) => Date.parse(time.getAttribute('datetime')))).toEqual(
    [clock(), earlierAt],
  );
  expect(handOffOf(await page.submit('Log in to')).fields).toEqual(newest.form);
  expect(handOffOf(await page.submit('Use this one')).fields).toEqual(earlier.form);
});

it("shows a reference as the customer typed it, and leaves an agent's as it came", async () => {
  const { support, wire, connector, saas } = await startConnectorWorld();
  const metaData = { reference_id: 'T-1 R&amp;D&#039;s &lt;b&gt; &amp;lt;' };
  for (const [siteUrl, shown] of [
    ['https://shop.example', "T-1 R&D's <b> &lt;"],
    [AGENT, metaData.reference_id],
  ]) {
    const grant = await wire.grant({ siteUrl, metaData });
    expect((await saas.events(wire)).at(-1).detail).toContain(shown);
    expect((await support.get(`${connector.url}/?ak=${grant.accessKey}`)).text).toContain(shown);
  }
});

it('takes a megabyte of metaData, however PHP escapes it', async () => {
  const { support, wire } = await startConnectorWorld();
  const grant = sealedGrant(wire.vendor.publicKey, { metaData: { debug_data: 'é'.repeat(500_000) } });
  expect((await wire.asClient('sites', JSON.stringify(grant.body).replaceAll('é', '\\u00e9'))).status).toBe(
    201,
  );
  expect(handOffOf(await support.paste(grant.accessKey)).fields).toEqual(grant.form);
});

it.each([false, true])(
  'goes on calling a grant expired when its site deletes it (swept: %s)',
  async (swept) => {
    const { support, wire, clock, saas } = await startConnectorWorld();
    const grant = await wire.grant({ expiresAt: clock() / 1000 + 60 });
    clock.advance(MINUTE_MS);
    if (swept) await saas.runJobs();
    expect((await wire.revoke(grant)).status).toBe(201);
    expect((await support.paste(grant.accessKey)).text).toContain('has expired');
    expect(
      (await saas.events(wire)).map(({ type }) => type).filter((type) => type.startsWith('grant.')),
    ).toEqual(['grant.created', 'grant.expired']);
  },
);

it("finds the signature key after the vendor's WordPress has turned pretty permalinks off", async () => {
  const wire = await (await startSaas()).newTeam();
  const { answer } = wire.keyServer;
  wire.keyServer.answer = (request) =>
    request.url === '/index.php?rest_route=/trustedlogin/v1/signature_key'
      ? answer(request)
      : { status: 404 };
  expect((await wire.fetch(await wire.grant())).status).toBe(200);
});

it('keeps the reference that WordPress leaves out of an extension', async () => {
  const { wire, support, connector } = await startConnectorWorld();
  const grant = await wire.grant({ metaData: { reference_id: 'R&amp;D &amp;lt;7' } });
  await wire.post(grant, { metaData: [] });
  await support.paste(grant.accessKey);
  expect((await support.get(`${connector.url}/activity`)).rows()[0]).toContain('R&D &lt;7');
});

it('does not swear that WordPress revoked a grant that it deleted shortly before its end', async () => {
  const { wire, saas, clock } = await startConnectorWorld();
  for (const hours of [8, 13])
    await wire.revoke(await wire.grant({ expiresAt: clock() / 1000 + hours * 3600 }));
  expect(
    (await saas.events(wire)).filter(({ type }) => type === 'grant.revoked').map(({ detail }) => detail),
  ).toEqual(['or it ran out on its site', '']);
});
