import { basename } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { checkOutToday, newFolder, shellIn } from './checkout.js';
import { grant, logIn, revoke, SHOP, untilReady } from './people.js';

const CONNECTOR = 'http://localhost:4001';

it('comes up, and keeps a grant and a session over down and up', async () => {
  const folder = newFolder();
  await checkOutToday(folder);
  const sh = shellIn(folder, { COMPOSE_PROJECT_NAME: basename(folder).toLowerCase() });
  onTestFinished(() => sh('docker compose down --volumes --rmi local'), 120_000);

  await sh('docker compose up -d');
  const key = await grant();
  const landed = await logIn(CONNECTOR, key);
  expect(await sh('docker compose logs site')).toContain('Password:');
  const examine = async () => (await sh.try('docker compose exec saas trustedlogin doctor --json')).stdout;
  // Elasticsearch may still be starting.
  await expect
    .poll(async () => JSON.parse(await examine()).filter(({ status }) => status !== 'ok'), {
      timeout: 120_000,
    })
    .toEqual([]);
  expect(await examine()).toMatch(/"Vault".*"Elasticsearch"/s);

  await sh('docker compose down && docker compose up -d');
  await untilReady(SHOP);
  expect((await landed.submit('Save')).status).toBe(200);
  await revoke(CONNECTOR, key, await logIn(CONNECTOR, key));
  expect(await sh('docker compose ps --all')).not.toMatch(/unhealthy|Restarting|Exited \([^0]/);
});
