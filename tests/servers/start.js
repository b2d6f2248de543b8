// Starts a real Elasticsearch and a real Keycloak on loopback. It takes Java 17 or later, Maven and unzip.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../support/ports.js';
import { PRIVILEGES } from './privileges.js';

// Version 9 takes Java 21 or later.
const { TEST_ELASTICSEARCH_VERSION = '8.19.4' } = process.env;
const ELASTICSEARCH = `org.elasticsearch.distribution.integ-test-zip:elasticsearch:${TEST_ELASTICSEARCH_VERSION}:zip`;
const KEYCLOAK = 'org.keycloak:keycloak-quarkus-dist:26.7.3:zip';

const PASSWORD = 'dummy-admin-password';
const NOBODY = 65_534;
/** They live for a minute or two, so starting fast matters more than running fast. */
const QUICK_JVM = '-XX:TieredStopAtLevel=1';

const run = promisify(execFile);
const folders = [];
const servers = [];

async function unpack(artifact) {
  const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-server-'));
  folders.push(folder);
  chmodSync(folder, 0o755);
  await run('mvn', ['-B', '-q', 'dependency:copy', `-Dartifact=${artifact}`, '-DoutputDirectory=.'], {
    cwd: folder,
  }).catch((error) => {
    throw new Error(`Maven did not get ${artifact}: ${error.stdout || error.message}`);
  });
  const [zip] = readdirSync(folder);
  await run('unzip', ['-q', zip], { cwd: folder });
  return join(
    folder,
    readdirSync(folder).find((name) => name !== zip),
  );
}

async function launch(command, args, options, isReady) {
  const log = join(options.cwd, 'output.log');
  const output = openSync(log, 'w');
  // In a group of its own, since a script starts the server.
  const server = spawn(command, args, { ...options, detached: true, stdio: ['ignore', output, output] });
  servers.push(server);
  for (let seconds = 0; seconds < 400 && server.exitCode === null; seconds++) {
    if (await isReady().catch(() => false)) return;
    await sleep(1000);
  }
  throw new Error(`${command} did not start:\n${readFileSync(log, 'utf8').slice(-4000)}`);
}

/**
 * `admin`; `documented`, with the manual's privileges; and for each of those a user `without-<it>`. They are in files,
 * since this distribution cannot make the index that holds other users and API keys.
 */
async function addUsers(options) {
  const config = (name) => join(options.cwd, 'config', name);
  const roles = [
    ['documented', PRIVILEGES],
    ...PRIVILEGES.map((lacking) => [`without-${lacking}`, PRIVILEGES.filter((name) => name !== lacking)]),
  ];
  await run('bin/elasticsearch-users', ['useradd', 'admin', '-p', PASSWORD, '-r', 'superuser'], options);
  const [, hash] = /^admin:(.*)/m.exec(readFileSync(config('users'), 'utf8'));
  for (const [name, privileges] of roles) {
    const role = JSON.stringify({ indices: [{ names: ['test-*'], privileges }] });
    appendFileSync(config('roles.yml'), `\n${name}:\n  ${role}\n`);
    appendFileSync(config('users'), `${name}:${hash}\n`);
    appendFileSync(config('users_roles'), `${name}:${name}\n`);
  }
}

async function startElasticsearch(cwd) {
  const port = await freePort(2);
  const { PATH, JAVA_HOME } = process.env;
  const properties = (await run('java', ['-XshowSettings:properties', '-version'])).stderr;
  const env = {
    PATH,
    ES_JAVA_HOME: JAVA_HOME ?? /java\.home = (.*)/.exec(properties)[1],
    ES_JAVA_OPTS: `-Xms512m -Xmx512m ${QUICK_JVM}`,
    ES_TMPDIR: join(cwd, 'tmp'),
  };
  mkdirSync(env.ES_TMPDIR);
  // It refuses to run as root.
  const user = process.getuid() === 0 && { uid: NOBODY, gid: NOBODY };
  if (user) await run('chown', ['-R', `${NOBODY}:${NOBODY}`, cwd]);
  const options = { cwd, env, ...user };
  await addUsers(options);
  const settings = [
    'discovery.type=single-node',
    'network.host=127.0.0.1',
    `http.port=${port}`,
    `transport.port=${port + 1}`,
    'xpack.security.enabled=true',
    'cluster.routing.allocation.disk.threshold_enabled=false',
  ];
  const headers = { authorization: `Basic ${btoa(`admin:${PASSWORD}`)}` };
  await launch(
    'bin/elasticsearch',
    settings.map((setting) => `-E${setting}`),
    options,
    async () =>
      (await fetch(`http://127.0.0.1:${port}/_cluster/health?wait_for_status=yellow`, { headers })).ok,
  );
  process.env.TEST_ELASTICSEARCH_URL = `http://admin:${PASSWORD}@127.0.0.1:${port}`;
  process.env.TEST_ELASTICSEARCH_USER = `documented:${PASSWORD}`;
}

async function startKeycloak(cwd) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { PATH, JAVA_HOME } = process.env;
  const admin = { KC_BOOTSTRAP_ADMIN_USERNAME: 'admin', KC_BOOTSTRAP_ADMIN_PASSWORD: PASSWORD };
  await launch(
    'bin/kc.sh',
    ['start-dev', '--http-host=127.0.0.1', `--http-port=${port}`],
    { cwd, env: { PATH, JAVA_HOME, JAVA_OPTS_APPEND: QUICK_JVM, ...admin } },
    async () => (await fetch(`${url}/realms/master`)).ok,
  );
  Object.assign(process.env, { TEST_KEYCLOAK_URL: url, TEST_KEYCLOAK_PASSWORD: PASSWORD });
}

function kill() {
  const running = servers.filter(({ exitCode, signalCode }) => exitCode === null && !signalCode);
  for (const { pid } of running) process.kill(-pid, 'SIGKILL');
  return running;
}

export async function teardown() {
  await Promise.all(kill().map((server) => once(server, 'exit')));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export async function setup() {
  // Ctrl-C does not reach their groups.
  process.once('exit', kill);
  try {
    // One after the other: two Mavens would both fill the same cache.
    const [elasticsearch, keycloak] = [await unpack(ELASTICSEARCH), await unpack(KEYCLOAK)];
    await Promise.all([startElasticsearch(elasticsearch), startKeycloak(keycloak)]);
  } catch (error) {
    await teardown();
    throw error;
  }
}
