// Starts real servers on loopback. It takes Java 17 or later, Maven, unzip, MariaDB and Vault.
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import { freePort } from '../support/ports.js';
import { ELASTICSEARCH, startElasticsearch } from './elasticsearch.js';
import {
  kill,
  launch,
  newFolder,
  PASSWORD,
  QUICK_JVM,
  run,
  teardown,
  unpack,
  withoutRoot,
} from './launch.js';

export { teardown };

const KEYCLOAK = 'org.keycloak:keycloak-quarkus-dist:26.7.3:zip';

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

async function startMariaDb(cwd) {
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}`;
  // Debian keeps the server where only root's path looks.
  const options = { cwd, env: { PATH: `${process.env.PATH}:/usr/sbin` }, ...(await withoutRoot(cwd)) };
  const own = ['--no-defaults', `--datadir=${join(cwd, 'data')}`];
  await run('mariadb-install-db', [...own, '--auth-root-authentication-method=normal'], options);
  await launch(
    'mariadbd',
    [...own, '--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(cwd, 'socket')}`],
    options,
    async () => (await (await createConnection(url)).end()) ?? true,
  );
  process.env.TEST_MYSQL_URL = url;
}

async function startVault(cwd) {
  const port = await freePort(2);
  const url = `http://127.0.0.1:${port}`;
  await launch(
    'vault',
    ['server', '-dev', `-dev-listen-address=127.0.0.1:${port}`, `-dev-root-token-id=${PASSWORD}`],
    { cwd, env: { PATH: process.env.PATH, HOME: cwd } },
    async () => (await fetch(`${url}/v1/secret/config`, { headers: { 'x-vault-token': PASSWORD } })).ok,
  );
  Object.assign(process.env, { TEST_VAULT_ADDR: url, TEST_VAULT_TOKEN: PASSWORD });
}

export async function setup() {
  // Ctrl-C does not reach their groups.
  process.once('exit', kill);
  try {
    // One that the environment names is used instead.
    if (!process.env.TEST_MYSQL_URL) await startMariaDb(newFolder());
    if (!process.env.TEST_VAULT_ADDR) await startVault(newFolder());
    // One after the other: two Mavens would both fill the same cache.
    const [elasticsearch, keycloak] = [await unpack(ELASTICSEARCH), await unpack(KEYCLOAK)];
    await Promise.all([startElasticsearch(elasticsearch), startKeycloak(keycloak)]);
  } catch (error) {
    await teardown();
    throw error;
  }
}
