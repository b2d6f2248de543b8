import { makeHostKey, replaceHostKey, retireHostKey } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { grantUrlOf } from '../../apps/connector/src/contact/grant-url.ts';
import { startDeskWorld } from '../support/desks.js';
import { DATABASES } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { startTenantSite, tenantUrlOf } from '../support/tenants.js';
import { entriesOf, startWholeWorld } from '../support/whole.js';
import { noticedGrant } from '../support/wire.js';
import { factsOf, startSite } from '../support/world.js';

const NAMES = { north: 'Northwind', south: '=Süd <b>& Co</b>' };

async function announcing({ asAdmin, connector }) {
  const chat = await stub();
  const settings = await (await asAdmin()).get(`${connector.url}/teams/1/logins`);
  await settings.submit('Save announcements', { slackUrl: chat.url });
  // The first is the test message.
  return () =>
    chat.requests
      .slice(1)
      .map(({ body }) => JSON.parse(body).text)
      .join('\n');
}

const post = ({ wire, clock }, said) => wire.post(noticedGrant(wire, { at: clock() / 1000, ...said }));

describe.each(DATABASES)('tenants on %s', (database) => {
  async function setUp(config) {
    const world = await startWholeWorld({ database });
    const team = await world.saas.teamOf(world.wire);
    const hostKey = await makeHostKey(world.saas.core, team, {});
    return {
      ...world,
      team,
      hostKey,
      site: await startTenantSite(world.base, NAMES, { hostKey, ...config }),
    };
  }

  it('are named and proved in the inbox, announcements and activity, and the SaaS never sees a name', async () => {
    const world = await setUp();
    const { site, collect, inbox, support, connector, siteLink, hostKey, saas } = world;
    const announced = await announcing(world);
    for (const id of ['north', 'south']) await site.grantAs(id);
    await collect();
    const entries = entriesOf(await inbox());
    expect(entries).toEqual(
      [NAMES.south, NAMES.north].map((name) => expect.stringContaining(`Tenant: ${name}`)),
    );
    expect(entries.join()).not.toMatch(/Unproved|live grants/);
    await expect.poll(announced).toMatch(/tenant Northwind \(proved\)[\s\S]*tenant Süd b & Co b \(proved\)/);
    expect(announced()).not.toContain('Unproved');

    const found = await inbox('?q=süd');
    expect(entriesOf(found)).toHaveLength(1);
    const handOff = await found.submit('Log in');
    expect(handOff.text).toContain(`tenant “${NAMES.south}”`);
    expect(factsOf(await site.enter(handOff)).tenant.id).toBe('south');
    await site.enter(await (await inbox('?q=northw')).submit('Log in'));
    expect(
      (await support.get(`${connector.url}/activity?q=Co`))
        .rows()
        .map((cells) => cells[2])
        .at(-1),
    ).toContain(`Tenant: ${NAMES.south}`);
    expect((await support.get(`${connector.url}/activity?q=northwind`)).rows()).toHaveLength(1);
    const csv = (await support.get(`${connector.url}/activity.csv`)).html.trim().split(/\r?\n/);
    expect(csv.map((line) => line.split(',').at(-1))).toEqual([
      '"Tenant"',
      '"Northwind"',
      `"'${NAMES.south}"`,
    ]);

    await (await site.panelOf('south')).submit('Revoke access');
    await collect();
    expect(entriesOf(await inbox())).toEqual([expect.stringContaining('Northwind')]);
    const sent = JSON.stringify(siteLink.requests);
    expect([sent.includes(hostKey), /Northwind|Süd/.test(sent)]).toEqual([true, false]);
    const pages = (await site.panelOf('north')).html + (await site.panelOf('south')).html;
    expect(pages + [saas.logs, connector.logs, site.agent.logs].join()).not.toContain(hostKey.slice(4));
  });

  it('that share a licence are offered by name, and each choice leads to its own', async () => {
    const { site, support } = await setUp({ licenseKey: 'ONE-LICENCE' });
    for (const id of ['north', 'south']) await site.grantAs(id);
    const choice = await support.paste('ONE-LICENCE');
    expect(choice.root.querySelectorAll('.tl-card bdi').map(({ text }) => text)).toEqual([
      NAMES.south,
      NAMES.north,
    ]);
    expect(factsOf(await site.enter(await choice.submit('Log in to 127'))).tenant.id).toBe('south');
  });

  it('keep logging in while the host key is replaced, and the check page says when theirs is retired', async () => {
    const { site, support, saas, team, base } = await setUp();
    const key = await site.grantAs('north');
    const hostKey = await replaceHostKey(saas.core, team, {});
    const renewed = await startTenantSite(base, NAMES, { hostKey: `${hostKey}\n` });
    const refusals = () =>
      Promise.all(
        [site, renewed].map(async (at) =>
          (await at.panelOf('north', '/check')).text.includes('wrong_host_key'),
        ),
      );
    expect([await refusals(), (await site.enter(await support.paste(key))).status]).toEqual([
      [false, false],
      200,
    ]);
    await retireHostKey(saas.core, team, 'old', {});
    expect([await refusals(), (await site.enter(await support.paste(key))).status]).toEqual([
      [true, false],
      403,
    ]);
    expect(await renewed.grantAs('south')).toHaveLength(64);
  });

  it('are warned of when one could be taken for another, and a made-up name hides no stranger', async () => {
    const world = await startWholeWorld({ database });
    for (const [id, tenant] of Object.entries({ a: 'Acme Ltd', b: 'ACME\u200b ltd.', c: 'Other' }))
      await post(world, { siteUrl: tenantUrlOf(id), tenant });
    await post(world, { siteUrl: 'https://plain.example' });
    await post(world, {
      siteUrl: tenantUrlOf('x', 'https://plain.example'),
      tenant: `\u202e\n${'x'.repeat(600)}`,
    });
    await world.collect();
    const entries = entriesOf(await world.inbox()).reverse();
    expect(entries.map((entry) => /(\d+) live grants/.exec(entry)?.[1])).toEqual([
      '2',
      '2',
      undefined,
      '2',
      '2',
    ]);
    expect(entries[4]).toMatch(/Tenant: x{100} /);
  });
});

it("announces a quiet tenant at once after another's flood, and lets no name pass for proof", async () => {
  const world = await startWholeWorld({ env: { TL_RATE_LIMIT: 'on' } });
  const announced = await announcing(world);
  for (let turn = 0; turn < 35; turn++) await post(world, { siteUrl: tenantUrlOf('noisy'), tenant: 'Noisy' });
  await post(world, { siteUrl: tenantUrlOf('quiet'), tenant: 'Quiet (proved)' });
  await world.collect();
  await expect.poll(announced).toContain('tenant Quiet proved\n\nUnproved: anyone');
});

it('names each tenant of one person in a sidebar', async () => {
  const world = await startDeskWorld();
  const site = await startTenantSite(world.base, NAMES);
  for (const id of ['north', 'south']) await site.grantAs(id, { contact: 'lee@example.com' });
  await world.collect();
  const { items } = await world.askIntercom({
    contact: { email: 'lee@example.com' },
    conversation: { id: '7' },
  });
  expect(items.map(({ subtitle }) => subtitle.split(';')[0])).toEqual([
    `Tenant “${NAMES.south}”`,
    'Tenant “Northwind”',
  ]);
});

it("leads from the contact form to a tenant's grant page under its own path", async () => {
  const { base } = await startWholeWorld();
  const tenantOf = ({ originalUrl }) => ({
    id: originalUrl.split('/')[1],
    name: NAMES[originalUrl.split('/')[1]],
  });
  const site = await startSite(base, { hooks: { tenantOf } });
  const url = grantUrlOf(`${site.url}/north/admin/orders`, { namespace: 'acme-shop', origin: base.website });
  await (await site.admin.get(url.href)).submit('Grant access');
  const offers = async (id) =>
    (await site.admin.get(`${site.url}/${id}/trustedlogin/acme-shop`)).text.includes('Revoke access');
  expect([await offers('north'), await offers('south')]).toEqual([true, false]);
});
