// What managed databases put before PostgreSQL, and the URLs that they hand out.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { TLSSocket } from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../support/ports.js';
import { querying } from '../support/postgres.js';
import { BIN, spawnNode } from '../support/processes.js';
import { DATABASES, storage, tempDir } from '../support/scratch.js';
import { certificateFor } from '../support/servers.js';
import { startSaas } from '../support/services.js';

const SSL_REQUEST = 80_877_103;

/** Passes connections on. With a `certificate` it takes only TLS, and without one it takes none. */
async function gateway({ certificate, wake = async () => {} } = {}) {
  const env = await storage('postgres');
  const target = new URL(env.DATABASE_URL);
  const greetings = [];
  const server = createServer(async (socket) => {
    socket.on('error', () => {});
    const next = async (from) => (await once(from.resume(), 'data').finally(() => from.pause()))[0];
    try {
      let [client, greeting] = [socket, await next(socket)];
      await wake();
      if (greeting.readInt32BE(4) === SSL_REQUEST) {
        socket.write(certificate ? 'S' : 'N');
        if (certificate)
          client = new TLSSocket(socket, { isServer: true, ...certificate }).on('error', () => {});
        greeting = await next(client);
      } else if (certificate) throw new Error('Only TLS');
      greetings.push(String(greeting));
      const upstream = connect(target.port, target.hostname);
      upstream.write(greeting);
      pipeline(client, upstream, client, () => {});
    } catch {
      socket.destroy();
    }
  });
  const port = await freePort();
  onTestFinished(() => void server.close());
  const open = () => once(server.listen(port, '127.0.0.1'), 'listening');
  const urlWith = (search, parts) => Object.assign(new URL(target), { port, search, ...parts }).href;
  const start = (DATABASE_URL) => startSaas({ env: { ...env, DATABASE_URL } });
  return { open, urlWith, start, greetings, target };
}

const readiness = async (starting) => (await fetch(`${(await starting).url}/ready`)).status;

describe.runIf(DATABASES.includes('postgres'))('a managed PostgreSQL', () => {
  it('is waited for while it refuses connections, and while it takes five seconds to wake', async () => {
    let waking;
    const { open, urlWith, start } = await gateway({ wake: () => (waking ??= sleep(5000)) });
    const [status] = await Promise.all([readiness(start(urlWith(''))), sleep(1000).then(open)]);
    expect(status).toBe(200);
  });

  it.each([
    '',
    'sslmode=allow',
    'sslmode=prefer',
    'sslmode=require',
    'ssl=true',
    'sslmode=require&channel_binding=require&connect_timeout=30&target_session_attrs=read-write',
    'sslmode=require&uselibpqcompat=true',
    'sslmode=no-verify',
    'sslmode=verify-full&sslrootcert=CA',
  ])('that takes only TLS, under a private CA, is reached with ?%s', async (query) => {
    const certificate = certificateFor();
    const { open, urlWith, start } = await gateway({ certificate });
    await open();
    expect(await readiness(start(urlWith(query.replace('CA', certificate.file))))).toBe(200);
  });

  it('is told nothing when the URL asks for more than it proves', async () => {
    const [own, other] = [certificateFor(), certificateFor()];
    const [secure, plain] = [await gateway({ certificate: own }), await gateway()];
    await Promise.all([secure.open(), plain.open()]);
    const byName = { hostname: 'localhost' };
    for (const [{ start, urlWith }, query, cause, parts] of [
      [plain, 'sslmode=require', 'does not support SSL'],
      [secure, 'sslmode=verify-full', 'sslrootcert=FILE'],
      [secure, 'sslmode=verify-ca', 'sslrootcert=FILE'],
      [secure, 'sslrootcert=system', 'sslrootcert=FILE'],
      [secure, `sslmode=require&sslrootcert=${other.file}`, 'certificate'],
      [secure, `sslrootcert=${other.file}`, 'certificate'],
      [secure, `sslmode=verify-full&sslrootcert=${own.file}`, 'altnames', byName],
      [secure, 'sslmode=verify_full', 'sslmode must be'],
      [secure, 'sslrootcert=/nowhere', 'sslrootcert cannot be read'],
    ])
      await expect(start(urlWith(query, parts)), query).rejects.toThrow(new RegExp(`DATABASE_URL.*${cause}`));
    expect([...secure.greetings, ...plain.greetings]).toEqual([]);
    expect(
      await readiness(secure.start(secure.urlWith(`sslmode=verify-ca&sslrootcert=${own.file}`, byName))),
    ).toBe(200);
  });

  it('is reached with # and ? in the password, and the database and options in the query', async () => {
    const { open, urlWith, start, target, greetings } = await gateway();
    await open();
    const [user, database] = [`${target.pathname.slice(1)}_user`, target.pathname.slice(1)];
    await querying(
      target.href,
      `create role ${user} login password 'p#a?ss'; grant create on database ${database} to ${user}`,
    );
    onTestFinished(() => querying(target.href, `drop owned by ${user}; drop role ${user}`));
    const { host } = new URL(urlWith(''));
    const query = `dbname=${database}&options=-c%20work_mem%3D5MB`;
    expect(await readiness(start(`postgresql://${user}:p#a?ss@${host}?${query}`))).toBe(200);
    for (const part of [user, `database\0${database}`, '-c work_mem=5MB'])
      expect(greetings[0]).toContain(part);
  });

  it('is not waited for when it has no such database', async () => {
    const { open, urlWith, start, greetings } = await gateway();
    await open();
    await expect(start(urlWith('', { pathname: '/nothing' }))).rejects.toThrow('"nothing" does not exist');
    expect(greetings).toHaveLength(1);
  });
});

const waitingAt = async (address) =>
  spawnNode([BIN, 'saas', 'serve'], {
    TL_DATA_DIR: tempDir(),
    TL_MASTER_KEY: '1'.repeat(64),
    DATABASE_URL: `postgres://user:MARKER@${address}/db`,
  });

it('says that it is waiting for the database, and can be stopped meanwhile', async () => {
  const saas = await waitingAt(`127.0.0.1:${await freePort()}`);
  onTestFinished(() => saas.stop('SIGKILL'));
  await expect.poll(() => saas.stdout).toMatch(/ECONNREFUSED.*waiting for the database/);
  expect([(await saas.stop()).code, saas.stdout.includes('MARKER')]).toEqual([0, false]);
});

it('refuses a list of hosts by name', async () => {
  const { code, stderr } = await (await waitingAt('127.0.0.1:1,127.0.0.1:2')).exited;
  expect([code, stderr]).toEqual([1, expect.stringMatching(/DATABASE_URL.*several hosts/)]);
});
