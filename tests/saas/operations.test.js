import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { recordEvent } from '../../apps/saas/src/audit/record.ts';
import { startSaas } from '../support/services.js';

it('describes every API route in its OpenAPI document, from the schemas', async () => {
  const saas = await startSaas();
  const { openapi, servers, paths } = await (await fetch(`${saas.url}/api/v1/openapi.json`)).json();
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  expect(described.sort()).toEqual(
    saas.routes.filter((route) => /^(GET|POST|DELETE) \/api\/v1\/(?!openapi)/.test(route)).sort(),
  );
  expect([openapi, servers]).toEqual(['3.1.0', [{ url: saas.url }]]);
  const { requestBody, responses } = paths['/api/v1/sites'].post;
  expect(requestBody.content['application/json'].schema.required).toContain('secretId');
  expect(Object.keys(responses)).toEqual(['201', '401', '409', '422', '429', '503']);
});

it('has metrics only with a token, labelled by route and not by URL', async () => {
  expect((await fetch(`${(await startSaas()).url}/metrics`)).status).toBe(404);
  const saas = await startSaas({ env: { TL_METRICS_TOKEN: 'a-long-enough-token' } });
  const wire = await saas.newTeam();
  const grant = await wire.grant();
  await wire.revoke(grant);
  expect((await fetch(`${saas.url}/metrics`)).status).toBe(401);
  const text = await (
    await fetch(`${saas.url}/metrics`, { headers: { authorization: 'Bearer a-long-enough-token' } })
  ).text();
  expect(text).toContain('_count{method="DELETE",route="/api/v1/sites/:secretId",status="201"} 1');
  expect(text).toContain('trustedlogin_outbox_tasks 0');
  expect(text).not.toContain(grant.secretId);
});

it('logs each request as JSON under the id that its reply carries', async () => {
  const saas = await startSaas();
  const { headers } = await fetch(`${saas.url}/api/v1/envelope-signing-pubkey`);
  const line = () =>
    saas.logs.map((text) => JSON.parse(text)).find(({ reqId }) => reqId === headers.get('x-request-id'));
  await expect
    .poll(line)
    .toMatchObject({ service: 'saas', method: 'GET', route: '/api/v1/envelope-signing-pubkey', status: 200 });
});

it('finishes a request in flight before it stops', async () => {
  const saas = await startSaas();
  const wire = await saas.newTeam();
  const grant = await wire.grant();
  const { answer } = wire.keyServer;
  let stopping;
  wire.keyServer.answer = async () => {
    stopping = saas.stop();
    await new Promise((resolve) => setTimeout(resolve, 200));
    return answer();
  };
  expect((await wire.fetch(grant)).status).toBe(200);
  await stopping;
  await expect(fetch(saas.url)).rejects.toThrow();
});

it('searches a long trail a window at a time, and exports all of it', async () => {
  const saas = await startSaas();
  const owner = await saas.newOwner('owner@example.com');
  const team = await saas.teamOf(owner.wire);
  await saas.core.db.write(async (tx) => {
    for (let n = 0; n < 20_100; n++)
      await recordEvent(saas.core, tx, team, {
        type: 'login.refused',
        detail: n === 0 ? '100% needle' : `100 needle ${n}`,
      });
  });
  const first = await owner.open('/audit?q=100%25');
  expect(first.rows()).toEqual([]);
  expect(
    (await owner.get(saas.url + first.link('Search older entries'))).rows().map((cells) => cells.at(-1)),
  ).toEqual(['100% needle']);
  expect(parse((await owner.get(saas.url + first.link('Export CSV'))).html, { bom: true })).toHaveLength(2);

  const newest = await owner.open('/audit');
  const older = await owner.get(saas.url + newest.link('Older'));
  expect([newest.rows().at(-1).at(-1), older.rows()[0].at(-1)]).toEqual([
    '100 needle 20050',
    '100 needle 20049',
  ]);
  expect(parse((await owner.open('/audit.csv?type=login.refused')).html, { bom: true })).toHaveLength(20_101);
});

it('counts a first grant and a first login in the singular', async () => {
  const owner = await (await startSaas()).newOwner('owner@example.com');
  const grant = await owner.wire.grant();
  expect((await owner.open()).text).toMatch(/ 1 grant 0 logins /);
  for (const step of ['fetch', 'verify']) await owner.wire[step](grant);
  const { text, html } = await owner.open();
  expect(text).toMatch(/ 1 grant 1 login /);
  expect(html).not.toMatch(/\b1 (grants|logins)/);
});
