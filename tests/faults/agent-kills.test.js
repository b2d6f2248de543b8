import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { startProcess } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { DATABASES, storage } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { H, sha256 } from '../support/wire.js';
import { VENDOR, visitorAs } from '../support/world.js';

const SCRIPT = fileURLToPath(new URL('dying-site.js', import.meta.url));
const LICENSE = 'KNOWN-IN-ADVANCE';

describe.each(DATABASES)('an agent on %s', (database) => {
  it.each(['Grant access', 'Revoke access'])(
    'killed at each step of "%s" leaves no access that the admin cannot see and end',
    { timeout: 180_000 },
    async (button) => {
      const saas = await startSaas();
      const wire = await saas.newTeam();
      const PORT = String(await freePort());
      const url = `http://127.0.0.1:${PORT}`;
      const config = {
        apiKey: wire.keys.publicKey,
        saasUrl: saas.url,
        siteUrl: url,
        licenseKey: LICENSE,
        vendor: { ...VENDOR, website: wire.keyServer.url },
      };
      const env = { ...(await storage(database)), PORT, CONFIG: JSON.stringify(config) };
      const start = () => startProcess([SCRIPT], env, url);
      const panel = () => visitorAs('admin', url).get(`${url}/trustedlogin/acme-shop`);
      const accessKey = sha256(LICENSE);
      const onSaas = async () => (await wire.lookUp({ accessKey })).body?.[accessKey] ?? [];

      /** Whether the vendor gets in with anything that the SaaS holds. */
      async function vendorGetsIn() {
        for (const secretId of await onSaas()) {
          const { body } = await wire.fetch({ secretId });
          const identifier = wire.vendor.open(body);
          const page = await new Visitor().post(body.siteUrl, {
            action: 'trustedlogin',
            endpoint: H(body.siteUrl + identifier),
            identifier,
          });
          if (page.status === 200) return true;
        }
        return false;
      }

      let site = await start();
      let deaths = 0;
      for (let step = 1; step < 20; step++) {
        if (button === 'Revoke access') await (await panel()).submit('Grant access');
        const survived = await (await panel())
          .submit(button, {}, { headers: { 'die-at': String(step) }, follow: false })
          .catch(() => undefined);
        if (survived) break;
        deaths++;
        await site.exited;
        site = await start();
        const page = await panel();
        const shown = page.text.includes('Revoke access');
        expect(await vendorGetsIn(), `step ${step}`).toBe(shown);
        if (shown) await page.submit('Revoke access');

        // Minutes later, a new process's first sweep also removes what the dead process left elsewhere.
        env.AHEAD_MS = String(step * 120_000);
        await site.stop('SIGKILL');
        site = await start();
        await expect
          .poll(async () => [await onSaas(), readdirSync(join(env.TL_DATA_DIR, 'users'))])
          .toEqual([[], []]);
      }
      expect(deaths).toBeGreaterThanOrEqual(6);
    },
  );
});
