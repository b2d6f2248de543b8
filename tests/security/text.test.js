import { createHmac } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, startSite } from '../support/world.js';

const EVIL = `=1+1"'><x-evil a=\`b\`>&amp;{vendor}$&`;
const EVIL_EMAIL = `=1+1"'><x-evil>@example.com`;

it("every text that a user supplies comes out as text in pages, headers, CSV and a help desk's sidebar", async () => {
  const saas = await startSaas();
  const owner = await saas.newOwner(EVIL_EMAIL, EVIL);
  await (await owner.open('/settings')).submit('Save endpoint', { endpoint: '' });
  await (await owner.open('/members')).submit('Make invitation', { email: `x${EVIL_EMAIL}` });
  const connector = await startConnector(saas.url);
  const wire = await connector.connect(owner.wire.keys);
  const support = await connector.signInAs(EVIL_EMAIL, ['administrator', EVIL], `${EVIL}\r\nX-Evil: 1`);
  const config = {
    vendor: { title: EVIL },
    role: { name: EVIL, add: { [EVIL]: EVIL } },
    diagnostics: () => ({ [EVIL]: EVIL }),
    footerLinks: [{ label: EVIL, url: 'https://a.example/"><x-evil>' }],
  };
  const hooks = {
    currentUser: ({ headers }) =>
      headers.cookie?.includes('user=') ? { id: EVIL, name: EVIL, canGrant: true } : null,
  };
  const site = await startSite(
    { apiKey: wire.keys.publicKey, saasUrl: saas.url, website: connector.url },
    { config, hooks },
  );

  const offer = await site.panel(`?ref=${encodeURIComponent(EVIL)}`);
  const accessKey = (await offer.submit('Grant access', { message: EVIL, send_diagnostics: 'on' })).value(
    'tl-access-key',
  );
  const { url, fields } = (await support.paste(accessKey)).form('Continue');
  const visitor = new Visitor({ 'user-agent': EVIL });
  const landed = await visitor.post(url, fields);
  expect(factsOf(landed).name).toBe(`${EVIL}\r\nX-Evil: 1`);
  const grant = await wire.grant({ accessKey, siteUrl: `https://a.example/${EVIL.replace(' ', '')}` });
  const { id } = (
    await wire.report(grant, {
      detailed_reason: EVIL,
      client_user_agent: EVIL,
      client_ip: EVIL,
      attempted_at: EVIL,
    })
  ).body;
  await (await support.paste(accessKey)).submit('Log in to a.example');

  const query = `?q=${encodeURIComponent(EVIL)}`;
  const activity = `?grant=${factsOf(landed).grantId}`;
  const pages = [
    offer,
    landed,
    await support.paste(accessKey),
    ...(await Promise.all(
      ['', `/activity${activity}`, `/activity${activity}&kind=requests`].map(site.panel),
    )),
    ...(await Promise.all(
      ['', `/grants${query}`, `/audit${query}`, '/failed-logins', '/members', '/webhooks', '/settings'].map(
        owner.open,
      ),
    )),
    ...(await Promise.all(
      [
        `/activity${query}`,
        '/teams',
        '/teams/1',
        '/people',
        '/people/1',
        '/account',
        `/?tl_attempt=${id}`,
      ].map((path) => support.get(connector.url + path)),
    )),
  ];
  for (const page of pages) expect(page.text, page.url).toContain(EVIL);
  await support.paste(EVIL);
  for (const page of [owner, support, visitor, site.admin].flatMap(({ trail }) => trail)) {
    expect([page.root.querySelector('x-evil'), page.headers.get('x-evil')], page.url).toEqual([null, null]);
  }

  const helpDesk = await (await support.get(`${connector.url}/teams/1/help-desks`)).submit(
    'Make a FreeScout secret',
  );
  const body = JSON.stringify({ customer: { email: EVIL_EMAIL } });
  const headers = {
    'x-freescout-signature': createHmac('sha1', helpDesk.value('freescout-secret'))
      .update(body)
      .digest('base64'),
  };
  const { html } = await (
    await fetch(helpDesk.value('freescout-url'), { method: 'POST', body, headers })
  ).json();
  expect([html.includes('&lt;x-evil'), html.includes('<x-evil')]).toEqual([true, false]);

  const files = [
    await site.panel(`/activity.csv${activity}`),
    await owner.open('/audit.csv'),
    await owner.open('/failed-logins.csv'),
    await support.get(`${connector.url}/activity.csv`),
  ];
  for (const file of files) {
    const cells = parse(file.html, { bom: true }).flat();
    expect(cells, file.url).toContain(`'${EVIL}`);
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  }
});
