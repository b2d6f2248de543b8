import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { startProcess } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { DATABASES, storage } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { H, sha256 } from '../support/wire.js';
import { VENDOR, visitorAs } from '../support/world.js';

const SCRIPT = fileURLToPath(new URL('dying-site.js', import.meta.url));

async function startDyingSite(database, hasTenants) {
  const saas = await startSaas();
  const wire = await saas.newTeam();
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const vendor = { ...VENDOR, website: wire.keyServer.url };
  const CONFIG = JSON.stringify({ apiKey: wire.keys.publicKey, saasUrl: saas.url, siteUrl: url, vendor });
  const env = {
    ...(await storage(database)),
    PORT,
    CONFIG,
    AHEAD_MS: 0,
    ...(hasTenants && { TENANTS: 'yes' }),
  };
  let running = await startProcess([SCRIPT], env, url);

  /** What one tenant's admin, or the site's, can see and do. */
  function customer(tenant) {
    const accessKey = sha256(`LICENSE-${tenant}`);
    const onSaas = async () => (await wire.lookUp({ accessKey })).body?.[accessKey] ?? [];
    return {
      onSaas,
      users: () =>
        readdirSync(join(env.TL_DATA_DIR, 'users')).filter((name) => name.startsWith(`${tenant}-`)),
      panel() {
        const admin = visitorAs('admin', url);
        admin.jar.setCookieSync(`org=${tenant}; Path=/`, url);
        return admin.get(`${url}/trustedlogin/acme-shop`);
      },
      /** Whether the vendor gets in with anything that the SaaS holds. */
      async vendorGetsIn() {
        for (const secretId of await onSaas()) {
          const { body } = await wire.fetch({ secretId });
          const identifier = wire.vendor.open(body);
          const form = { action: 'trustedlogin', endpoint: H(body.siteUrl + identifier), identifier };
          if ((await new Visitor().post(body.siteUrl, form)).status === 200) return true;
        }
        return false;
      },
    };
  }

  async function restart(laterMs = 0) {
    await running.stop('SIGKILL');
    env.AHEAD_MS += laterMs;
    running = await startProcess([SCRIPT], env, url);
  }

  /** Presses a button, and says whether the process died at that step of it. If so, a new one is running. */
  async function diesAt(step, page, button, fields) {
    const options = { headers: { 'die-at': String(step) }, follow: false };
    if (await page.submit(button, fields, options).catch(() => undefined)) return false;
    await running.exited;
    await restart();
    return true;
  }

  return { customer, restart, diesAt };
}

const SITES = DATABASES.flatMap((database) => [
  [database, 'without tenants', undefined],
  [database, 'with tenants', 'acme'],
]);

describe.each(SITES)('an agent on %s, %s,', { timeout: 400_000 }, (database, _, tenant) => {
  async function setUp() {
    const site = await startDyingSite(database, tenant);
    const bystander = tenant && site.customer('beta');
    if (bystander) await (await bystander.panel()).submit('Grant access');
    async function expectBystanderUnharmed() {
      // The last process outlived its button, and is still counting down.
      await site.restart();
      if (bystander) expect([await bystander.vendorGetsIn(), bystander.users().length]).toEqual([true, 1]);
    }
    return { ...site, ...site.customer(tenant), expectBystanderUnharmed };
  }

  it.each(['Grant access', 'Revoke access'])(
    'killed at each step of "%s" leaves no access that the admin cannot see and end',
    async (button) => {
      const { panel, diesAt, restart, vendorGetsIn, onSaas, users, expectBystanderUnharmed } = await setUp();
      let step = 1;
      for (; ; step++) {
        if (button === 'Revoke access') await (await panel()).submit('Grant access');
        if (!(await diesAt(step, await panel(), button))) break;
        const page = await panel();
        const shown = page.text.includes('Revoke access');
        expect(await vendorGetsIn(), `step ${step}`).toBe(shown);
        if (shown) await page.submit('Revoke access');

        // Minutes later, a new process's first sweep also removes what the dead process left elsewhere.
        await restart(2 * MINUTE_MS);
        await expect
          .poll(async () => [await onSaas(), users()], { message: `step ${step}` })
          .toEqual([[], []]);
      }
      expect(step).toBeGreaterThan(6);
      await expectBystanderUnharmed();
    },
  );

  // With tenants, only a sweep that knows of this one will look at it.
  it.runIf(tenant)(
    'killed at each step of granting still removes the user when nobody comes back',
    async () => {
      const { panel, diesAt, restart, users, expectBystanderUnharmed } = await setUp();
      let step = 1;
      for (; await diesAt(step, await panel(), 'Grant access', { hours: '1' }); step++) {
        await restart(2 * HOUR_MS);
        await expect.poll(users, { message: `step ${step}` }).toEqual([]);
      }
      expect(step).toBeGreaterThan(6);
      await expectBystanderUnharmed();
    },
  );
});
