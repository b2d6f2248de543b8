// Settings as container hosts hand them over.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConnectorSettings } from '@trustedlogin-node/connector';
import { expect, it } from 'vitest';
import { settleEnvironment } from '../../apps/cli/src/environment.ts';
import { platformMistakesIn } from '../../packages/service/src/platforms.ts';
import { cli } from '../support/commands.js';
import { runCli } from '../support/processes.js';
import { DATABASES, newPostgres, tempDir } from '../support/scratch.js';

const KEY = 'ab'.repeat(32);

function fileWith(contents) {
  const file = join(tempDir(), 'secret');
  writeFileSync(file, contents);
  return file;
}

const settled = (env, fromFile = {}) => settleEnvironment(env, async () => fromFile).then(() => env);

it.each(['"$"', "'$'", '"$" # a note', '$ # a note', ' $\r'])(
  'reads %j, as `docker run --env-file` leaves it, as it was meant',
  async (form) => {
    const meant = {
      TL_DATA_DIR: '/data',
      PORT: '4001',
      TL_OIDC_ISSUER: 'https://id.example.com',
      TL_OIDC_CLIENT_ID: 'connector',
      TL_OIDC_ROLE_MAP: 'Help Desk=support, Owners=administrator',
    };
    const written = Object.entries(meant).map(([name, value]) => [name, form.replace('$', value)]);
    expect(readConnectorSettings(await settled(Object.fromEntries(written)))).toEqual(
      readConnectorSettings(meant),
    );
  },
);

it('leaves alone the quotes that belong to a value, and what is not ours', async () => {
  const env = {
    TL_MAIL_FROM: '"Acme, Inc." <help@example.com>',
    TL_OIDC_LABEL: 'Desk #1',
    TL_OIDC_CLIENT_SECRET: "'x7",
    OTHER: '"quoted"',
    VAULT_CACERT_FILE: '/nowhere',
  };
  expect(await settled({ ...env })).toEqual(env);
});

it.each(['"/data', '“/data”'])('refuses TL_DATA_DIR=%s by name', async (TL_DATA_DIR) => {
  await expect(settled({ TL_DATA_DIR })).rejects.toThrow(/^TL_DATA_DIR has curly or unmatched quotes/);
});

it('stores under the folder that was meant, and does not start afresh beside data in one with quotes', async () => {
  const cwd = tempDir();
  const create = (TL_DATA_DIR) =>
    runCli(['saas', 'team', 'create', '--name', 'Acme'], { TL_DATA_DIR }, { cwd });
  await create('"new"');
  expect(readdirSync(cwd)).toEqual(['new']);
  mkdirSync(join(cwd, '"old"'));
  expect([(await create('"old"')).stderr, existsSync(join(cwd, 'old'))]).toEqual([
    expect.stringMatching(/TL_DATA_DIR.*Move/),
    false,
  ]);
});

it.each([`${KEY}\n`, `\uFEFF${KEY}\r\n`, Buffer.from(`\uFEFF${KEY}\r\n`, 'utf16le')])(
  'takes a secret from a file, however it was saved (%#)',
  async (contents) => {
    const TL_DATA_DIR = tempDir();
    await cli('saas team create --name Acme', { TL_DATA_DIR, TL_MASTER_KEY_FILE: fileWith(contents) });
    expect(await cli('saas team list', { TL_DATA_DIR, TL_MASTER_KEY: KEY })).toContain('Acme');
    expect(readdirSync(TL_DATA_DIR)).not.toContain('master.key');
  },
);

it('takes every secret from a file, as it is written there, and the name of the file from `.env` too', async () => {
  const names =
    `TL_MASTER_KEY TL_NEXT_MASTER_KEY TL_METRICS_TOKEN TL_SMTP_URL TL_OIDC_CLIENT_SECRET DATABASE_URL
    VAULT_TOKEN VAULT_ROLE_ID VAULT_SECRET_ID ELASTICSEARCH_URL ELASTICSEARCH_API_KEY`.split(/\s+/);
  for (const name of names)
    expect(await settled({ [name]: '' }, { [`${name}_FILE`]: fileWith('"a # b"\n') })).toEqual({
      [name]: '"a # b"',
    });
});

it.each([
  [() => ({ TL_MASTER_KEY_FILE: 'MARKER' }), 'cannot be read'],
  [() => ({ TL_MASTER_KEY_FILE: tempDir() }), 'cannot be read'],
  [() => ({ TL_MASTER_KEY_FILE: fileWith('\n') }), 'is empty'],
  [() => ({ TL_MASTER_KEY_FILE: fileWith('MARKER\nMARKER') }), 'more than one line'],
  [() => ({ TL_MASTER_KEY_FILE: fileWith(KEY), TL_MASTER_KEY: 'MARKER' }), 'not both'],
])('makes no key of its own when the file is wrong (%#)', async (env, cause) => {
  const TL_DATA_DIR = tempDir();
  const { message } = await cli('saas team list', { TL_DATA_DIR, ...env() }).catch((error) => error);
  expect(message).toMatch(new RegExp(`TL_MASTER_KEY_FILE.*${cause}`));
  expect([message.includes('MARKER'), readdirSync(TL_DATA_DIR)]).toEqual([false, []]);
});

it.runIf(DATABASES.includes('postgres'))('copies to a database that a file names', async () => {
  const TL_DATA_DIR = tempDir();
  await cli('saas team create --name Acme', { TL_DATA_DIR, TL_MASTER_KEY: KEY });
  writeFileSync(join(TL_DATA_DIR, '.env'), `DATABASE_URL_FILE=${fileWith(await newPostgres())}`);
  await cli('saas copy-to-postgres', { TL_DATA_DIR, TL_MASTER_KEY: KEY });
  const elsewhere = { TL_DATA_DIR: tempDir(), TL_MASTER_KEY: KEY };
  expect(await cli(['--settings', join(TL_DATA_DIR, '.env'), 'saas', 'team', 'list'], elsewhere)).toContain(
    'Acme',
  );
});

const mount = (root, point, type) => `1 2 0:3 ${root} ${point} rw,relatime shared:1 - ${type} source rw`;
const VOLUME = mount('/var/lib/docker/volumes/data/_data', '/data', 'ext4');
const KUBERNETES = { KUBERNETES_SERVICE_HOST: 'api' };

it.each([
  ['a bare container', { container: 'oci' }, '', true],
  ['a named volume', { container: 'oci' }, VOLUME, false],
  ['a volume elsewhere', { container: 'oci' }, mount('/volumes/data/_data', '/dat', 'ext4'), true],
  ['a volume with no name', { container: 'podman' }, mount(`/volumes/${KEY}/_data`, '/data', 'ext4'), true],
  ['memory', { container: 'oci' }, mount('/', '/data', 'tmpfs'), true],
  ['an emptyDir', KUBERNETES, mount('/pods/1/volumes/kubernetes.io~empty-dir/data', '/data', 'ext4'), true],
  ['a persistent volume', KUBERNETES, mount('/', '/data', 'ext4'), false],
  ['a volume of an ECS task', { container: 'oci', ECS_CONTAINER_METADATA_URI_V4: 'x' }, VOLUME, true],
  ['a database', { ...KUBERNETES, DATABASE_URL: 'postgres://db' }, '', false],
  ['a system container', { container: 'lxc' }, '', false],
  ['a machine', {}, '', false],
])('knows whether data lasts on %s', (_, host, mounted, isLost) => {
  const env = { HOST: '0.0.0.0', TL_PUBLIC_URL: 'https://login.example.com', ...host };
  const mounts = () => `${mount('/', '/', 'overlay')}\n${mounted}\n`;
  expect(platformMistakesIn(env, { dataDir: '/data/saas', dataDirLasts: false }, mounts)).toEqual(
    isLost ? [expect.stringContaining('Set DATABASE_URL')] : [],
  );
});

it.each([
  [{ container: 'oci' }, true],
  [{ container: 'oci', TL_PUBLIC_URL: 'http://0.0.0.0:4000' }, true],
  [{ container: 'oci', TL_PUBLIC_URL: 'http://localhost:4000' }, false],
  [{ ...KUBERNETES, TL_PUBLIC_URL: 'http://localhost:4000' }, true],
  [{}, false],
])('knows whether anybody can open its links with %j', (env, warns) => {
  expect(platformMistakesIn({ HOST: '0.0.0.0', ...env }, { dataDir: '/data', dataDirLasts: true })).toEqual(
    warns ? [expect.stringContaining('TL_PUBLIC_URL')] : [],
  );
});
