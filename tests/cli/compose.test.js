// No container runs here. Our services start as processes, with the commands and settings of the compose file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { vaultStandIn } from '../stand-ins/vault.js';
import { freePort } from '../support/ports.js';
import { BIN, spawnNode } from '../support/processes.js';
import { DATABASES, newPostgres, tempDir } from '../support/scratch.js';
import { relay } from '../support/servers.js';
import { signInsOf } from '../support/sign-ins.js';
import { Visitor } from '../support/visitor.js';

const { services } = parse(readFileSync(new URL('../../docker-compose.yml', import.meta.url), 'utf8'), {
  merge: true,
});

it('pins every image, publishes on loopback only, and checks the health of every server', () => {
  for (const [name, { image, ports = [], healthcheck }] of Object.entries(services)) {
    if (image) expect(image, name).toMatch(/:\d+\.\d+/);
    for (const port of ports) expect(port, name).toMatch(/^127\.0\.0\.1:/);
    if (image || ports.length > 0) expect(healthcheck.test, name).toBeDefined();
  }
});

it.runIf(DATABASES.includes('postgres'))(
  'comes up ready for the demo, and again after a restart',
  { timeout: 180_000 },
  async () => {
    const [vault, elasticsearch, database] = [
      await vaultStandIn({ fresh: true }),
      await elasticsearchStandIn(),
      await newPostgres(),
    ];
    const addresses = new Map([
      ['http://vault:8200', vault.url],
      ['http://elasticsearch:9200', elasticsearch.url],
      [services.saas.environment.DATABASE_URL, database],
    ]);
    const ports = {};
    const published = {};
    for (const name of ['saas', 'connector', 'site']) {
      const { PORT, TL_PUBLIC_URL } = services[name].environment;
      expect(services[name].ports).toEqual([`127.0.0.1:${new URL(TL_PUBLIC_URL).port}:${PORT}`]);
      ports[PORT] = String(await freePort());
      addresses.set(`http://${name}:${PORT}`, `http://127.0.0.1:${ports[PORT]}`);
      // A published port is for browsers only: from a container, that address would be the container itself.
      published[name] = await relay(`http://127.0.0.1:${ports[PORT]}`);
      addresses.set(TL_PUBLIC_URL, published[name].url);
    }
    const translated = (value) =>
      ports[value] ?? [...addresses].reduce((text, [from, to]) => text.replace(from, to), value);
    const volumes = Object.fromEntries(['site', 'vault-keys'].map((name) => [name, tempDir()]));

    /** Starts our containers in the order that `depends_on` gives. */
    async function up() {
      const running = {};
      const starts = {};
      const envOf = (name) =>
        Object.fromEntries(
          Object.entries(services[name].environment).map(([setting, value]) => [setting, translated(value)]),
        );
      const CONDITIONS = {
        service_started: () => {},
        service_completed_successfully: async (name) =>
          expect(await running[name].exited).toMatchObject({ code: 0 }),
        async service_healthy(name) {
          if (name === 'vault') await expect.poll(() => vault.sealed).toBe(false);
          else if (services[name].build)
            await expect
              .poll(
                async () => (await spawnNode([join(BIN, '../healthcheck.js')], envOf(name)).exited).code,
                { timeout: 60_000, interval: 300 },
              )
              .toBe(0);
        },
      };
      const start = (name) => {
        starts[name] ??= (async () => {
          const { build, command, depends_on = {}, volumes: [volume] = [] } = services[name];
          for (const [other, { condition }] of Object.entries(depends_on))
            await start(other).then(() => CONDITIONS[condition](other));
          if (!build) return;
          running[name] = spawnNode([BIN, ...command], {
            ...envOf(name),
            TL_DATA_DIR: volumes[volume?.split(':')[0]] ?? tempDir(),
          });
          onTestFinished(() => running[name].stop('SIGKILL'));
        })();
        return starts[name];
      };
      await Promise.all(Object.keys(services).map(start));
      await CONDITIONS.service_healthy('site');
      return running;
    }

    const first = await up();
    const { admin, support } = signInsOf(first.site.stdout);
    const person = () => new Visitor({ 'user-agent': 'browser' });
    const panel = async () =>
      (await person().get(`${published.site.url}/trustedlogin/acme-widgets`)).submit('Sign in', admin);
    const key = (await (await panel()).submit('Grant access')).value('tl-access-key');
    expect(vault.secrets.size).toBe(1);

    for (const [name, each] of Object.entries(first)) expect((await each.stop()).code, name).toBe(0);
    vault.sealed = true;
    await up();
    const handOff = await (
      await (await person().get(published.connector.url)).submit('Sign in', support)
    ).submit('Log in', { key });
    const landed = await handOff.submit('Continue');
    expect([landed.url, landed.text]).toEqual([
      `${published.site.url}/admin`,
      expect.stringContaining('Access ends'),
    ]);
    await (await panel()).submit('Revoke access');
    expect([(await landed.submit('Save')).status, vault.secrets.size]).toEqual([403, 0]);
    await expect.poll(() => elasticsearch.documents().map(({ type }) => type)).toContain('grant.revoked');
    expect(
      Object.values(published)
        .flatMap(({ requests }) => requests)
        .filter(({ headers }) => headers['user-agent'] !== 'browser'),
    ).toEqual([]);
  },
);
