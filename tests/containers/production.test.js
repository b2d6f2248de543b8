// `deploy/`, by the commands of docs/compose.md.
import { appendFileSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { DEMO } from '../../apps/cli/src/demo/seed.ts';
import { send } from '../support/send.js';
import { enrol, PASSWORD, signIn } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { checkOutRelease, checkOutToday } from './checkout.js';
import { CONNECTOR, manual, newInstallation, SAAS } from './installation.js';
import { addressesOfIpv6Visitors } from './ipv6.js';
import { grant, logIn, revoke, signInAsSupport, untilReady } from './people.js';

const [cd, init, up, invite, logs, doctor] = manual('The first start');
const [restore, replace] = manual('Restoring').map((line) => (file) => line.replace('FILE', file));
const [backUp] = manual('Backups');

const linkIn = (text) => /https\S+token=\w+/.exec(text)[0];
const bothReady = () => Promise.all([SAAS, CONNECTOR].map(untilReady));
const teamsOf = async (sh) =>
  JSON.parse(await sh('docker compose exec saas trustedlogin saas team list --json')).map(({ name }) => name);
const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) });

/** The first start, up to a team that is connected. Gives the dashboard's user. */
async function start({ sh, createTeam }) {
  await sh(`${init} && ${up}`);
  await bothReady();
  const owner = new Visitor();
  const invitation = await owner.get(linkIn(await sh(invite)));
  owner.page = await invitation.submit('Create account', { name: 'You', password: PASSWORD });
  await enrol(owner);
  await createTeam();

  const admin = new Visitor();
  await (await admin.get(linkIn(await sh(logs)))).submit('Create', DEMO.supportUser);
  const { accountId, publicKey: apiKey, privateKey } = DEMO.team;
  await (await admin.get(`${CONNECTOR}/teams`)).submit('Connect team', { accountId, apiKey, privateKey });
  return owner;
}

it('starts, takes a changed setting, and keeps a grant over down and up', async () => {
  expect(cd).toBe('cd deploy');
  const installation = await newInstallation(checkOutToday);
  const { sh, folder } = installation;
  await start(installation);
  expect(await sh(doctor)).not.toMatch(/^(warning|failed)/m);
  const key = await grant();
  await logIn(CONNECTOR, key);

  if (process.env.TEST_OWN_NETWORK) {
    const { real, seen } = await addressesOfIpv6Visitors(sh);
    expect(seen).toEqual(real);
  }

  expect((await send(`${SAAS}/forgot`)).status).toBe(404);
  appendFileSync(join(folder, '.env'), 'TL_SMTP_URL=smtp://127.0.0.1:1\n');
  await sh(manual('Changing a setting')[0]);
  await bothReady();
  expect((await send(`${SAAS}/forgot`)).status).toBe(200);

  await sh(`docker compose down && ${up}`);
  await bothReady();
  await revoke(CONNECTOR, key, await logIn(CONNECTOR, key));
  const limits = await sh(
    `docker inspect -f '{{index .HostConfig.LogConfig.Config "max-size"}}' $(docker compose ps -q caddy postgres backup saas connector)`,
  );
  expect(limits).toBe('10m\n'.repeat(5));
});

it('is upgraded from 1.1.0, and restored onto empty volumes but not onto data in use', async () => {
  const installation = await newInstallation((folder) => checkOutRelease(folder, '1.1.0'), {
    byFolder: true,
  });
  const { sh, backups, moveTo } = installation;
  const { recoveryCodes } = await start(installation);
  const key = await grant();
  const inbox = async () => (await (await signInAsSupport(CONNECTOR)).get(`${CONNECTOR}/inbox`)).text;
  await expect.poll(inbox).toContain('127.0.0.1:4002');
  // As that release's manual had it.
  await sh('docker compose exec -T postgres pg_dump -U trustedlogin > backup.sql');

  async function expectEverything() {
    await bothReady();
    const { page } = await signIn(SAAS, 'you@example.com');
    expect((await page.submit('Continue', { code: recoveryCodes.pop() })).text).toContain('Sign out');
    expect(await inbox()).toContain('127.0.0.1:4002');
    return logIn(CONNECTOR, key);
  }

  await moveTo(checkOutToday);
  expect(await sh(manual('Upgrading')[0])).toContain(`Backed up to ${backups()[0]}`);
  await sh('docker compose exec saas test -e /app/bin/healthcheck.js');
  await expectEverything();

  await sh(backUp);
  const file = backups().at(-1);
  expect([backups().length, statSync(file).mode & 0o777]).toEqual([2, 0o600]);
  await sh('docker compose exec saas trustedlogin saas team create --name Later');
  const startTimes = () =>
    sh(`docker inspect -f '{{.State.StartedAt}}' $(docker compose ps -q saas connector)`);
  const before = await startTimes();
  expect(await sh.try(restore(file))).toMatchObject(refusal('in use'));
  expect((await sh.try(`gzip -dc ${file} | docker compose exec -T postgres psql -U trustedlogin`)).code).toBe(
    3,
  );
  expect([await teamsOf(sh), await startTimes()]).toEqual([['Acme', 'Later'], before]);

  await sh(`docker compose down --volumes && ${restore(file)}`);
  expect(await teamsOf(sh)).toEqual(['Acme']);
  await expectEverything();

  // Services that were started first have made their tables, and keys of their own.
  await sh(`docker compose down --volumes && ${up}`);
  await bothReady();
  await sh(restore('backup.sql'));
  await revoke(CONNECTOR, key, await expectEverything());
});

it('runs the SaaS alone on an outside database, backs that up on schedule, and loses nothing to a bad restore', async () => {
  const image = /postgres:\d[\w.-]+bookworm/.exec(
    readFileSync(new URL('../../deploy/compose.yml', import.meta.url), 'utf8'),
  )[0];
  const outside = {
    image,
    environment: { POSTGRES_USER: 'trustedlogin', POSTGRES_PASSWORD: 'PASSWORD' },
    networks: { default: { aliases: ['db.localhost'] } },
    volumes: ['postgres:/var/lib/postgresql/data'],
  };
  const { sh, folder, backups, createTeam, BACKUP_DIR } = await newInstallation(checkOutToday, {
    services: { outside },
  });
  await sh(
    manual('The SaaS alone, or an outside database').join('\n').replace('db.example.com', 'db.localhost'),
  );
  await untilReady(SAAS);
  expect((await sh('docker compose ps --services')).split('\n').sort().join(' ')).toBe(
    ' backup caddy outside saas shop',
  );
  expect([await sh(backUp), backups()]).toEqual([expect.stringContaining('nothing was backed up'), []]);

  await createTeam();
  const old = [40, 30, 20, 15, 13].map((days) => {
    const at = new Date(Date.now() - days * DAY_MS);
    const file = join(BACKUP_DIR, `trustedlogin-${at.toISOString().replace(/[-:]|\.\d+/g, '')}.sql.gz`);
    writeFileSync(file, '');
    utimesSync(file, at, at);
    return file;
  });
  await sh('docker compose restart backup');
  await expect.poll(backups).toEqual([old[3], old[4], expect.not.stringContaining(basename(old[4]))]);
  const file = backups().at(-1);

  await sh('docker compose exec saas trustedlogin saas team create --name Later');
  const sql = String(gunzipSync(readFileSync(file)));
  writeFileSync(join(folder, 'short.sql'), sql.slice(0, sql.indexOf('ADD CONSTRAINT')));
  writeFileSync(join(folder, 'wrong.sql'), sql.replace('CREATE INDEX', 'CREATE NONSENSE'));
  expect(await sh.try(replace('short.sql'))).toMatchObject(refusal('cut short'));
  expect(await sh.try(replace('wrong.sql'))).toMatchObject(refusal('Nothing was restored'));
  await untilReady(SAAS);
  expect(await teamsOf(sh)).toEqual(['Acme', 'Later']);

  const other = (await sh('docker compose run --detach --no-deps saas')).trim();
  try {
    await expect.poll(() => sh(`docker logs ${other}`)).toContain('the SaaS is ready');
    expect(await sh.try(replace(file))).toMatchObject(refusal('another machine'));
  } finally {
    await sh(`docker rm --force ${other}`);
  }

  await sh(replace(file));
  expect([await teamsOf(sh), String(gunzipSync(readFileSync(backups().at(-1))))]).toEqual([
    ['Acme'],
    expect.stringContaining('Later'),
  ]);

  // A backup that fails stops an upgrade, and the old version goes on.
  const [upgrade] = manual('Upgrading');
  expect(await sh.try(`BACKUP_KEEP_DAYS=never ${upgrade}`)).toMatchObject(refusal('nothing was migrated'));
  await untilReady(SAAS);
  expect([await sh(upgrade), await teamsOf(sh)]).toEqual([
    expect.stringMatching(/Backed up.*Upgraded/s),
    ['Acme'],
  ]);
});
