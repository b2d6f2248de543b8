import { examineSaas } from '@trustedlogin-node/saas';
import { expect, it } from 'vitest';
import { newIndex } from '../backends/elasticsearch-server.js';
import { startSaas } from '../support/services.js';
import { PRIVILEGES } from './privileges.js';

const { password } = new URL(process.env.TEST_ELASTICSEARCH_URL);

async function examineAs(user) {
  const saas = await startSaas({ env: (await newIndex(user)).env });
  const finding = (await examineSaas(saas.env)).find(({ check }) => check === 'Elasticsearch');
  return { ...finding, logs: saas.logs.join() };
}

it.each(PRIVILEGES)('fails doctor without the privilege %s', async (lacking) => {
  expect(await examineAs(`without-${lacking}:${password}`)).toMatchObject({
    status: 'failed',
    detail: expect.stringMatching(new RegExp(`HTTP 403.*${lacking}`)),
  });
});

it('names the credentials when they are wrong, and does not repeat them', async () => {
  const { detail, logs } = await examineAs('documented:MARKER');
  expect(detail).toMatch(/HTTP 401.*the user in ELASTICSEARCH_URL/);
  expect(detail + logs).not.toContain('MARKER');
});
