// The production compose file, as far as it goes without Docker.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { readConnectorSettings } from '@trustedlogin-node/connector';
import { isInRanges } from '@trustedlogin-node/protocol';
import { readSaasSettings } from '@trustedlogin-node/saas';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { tempDir } from '../support/scratch.js';

function setUp() {
  const folder = tempDir();
  for (const name of ['compose.yml', 'init.sh', 'common.sh', 'Caddyfile'])
    cpSync(new URL(`../../deploy/${name}`, import.meta.url), join(folder, name));
  const run = (command, ...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  return { folder, run, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

const HOSTS = ['login.example.com', 'support.example.com'];

it('generates secrets once, for the owner alone', () => {
  const { folder, run, read } = setUp();
  for (const wrong of [
    [],
    [HOSTS[0], HOSTS[0]],
    [`https://${HOSTS[0]}`, HOSTS[1]],
    [HOSTS[0]],
    ['--saas-alone', ...HOSTS],
    ['--database', ...HOSTS],
  ])
    expect(run('./init.sh', ...wrong).stderr).toContain('Give two host names');
  expect(run('./init.sh', ...HOSTS).status).toBe(0);
  const first = read('.env');
  expect([
    run('./init.sh', ...HOSTS).status,
    read('.env'),
    statSync(join(folder, '.env')).mode & 0o777,
  ]).toEqual([1, first, 0o600]);
  expect(new Set(Object.values(parseEnv(first)).filter((value) => /^[0-9a-f]{64}$/.test(value))).size).toBe(
    3,
  );
});

it.runIf(spawnSync('docker-compose', ['version']).status === 0)(
  'gives each service settings that it takes, and publishes only the proxy',
  () => {
    const { run, read } = setUp();
    const config = () => run('docker-compose', '-f', 'compose.yml', 'config');
    expect(config().stderr).toContain('run ./init.sh first');
    run('./init.sh', ...HOSTS);
    const { services, networks } = parse(config().stdout);
    const [saas, connector] = [
      readSaasSettings(services.saas.environment),
      readConnectorSettings(services.connector.environment),
    ];
    expect([Object.keys(services).filter((name) => services[name].ports), connector.saasUrl]).toEqual([
      ['caddy'],
      `${saas.publicUrl}/api/v1`,
    ]);
    const [network] = networks.default.ipam.config[0].subnet.split('/');
    for (const [name, { port, trustedProxies, allowPrivateNetwork }] of Object.entries({ saas, connector })) {
      expect(read('Caddyfile')).toContain(`reverse_proxy ${name}:${port}`);
      expect([isInRanges(network, trustedProxies), allowPrivateNetwork]).toEqual([true, false]);
    }
  },
);
