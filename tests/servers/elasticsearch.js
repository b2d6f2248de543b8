import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../support/ports.js';
import { launch, PASSWORD, QUICK_JVM, run, withoutRoot } from './launch.js';
import { PRIVILEGES } from './privileges.js';

// Version 9 takes Java 21 or later.
const { TEST_ELASTICSEARCH_VERSION = '8.19.4' } = process.env;
export const ELASTICSEARCH = `org.elasticsearch.distribution.integ-test-zip:elasticsearch:${TEST_ELASTICSEARCH_VERSION}:zip`;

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

export async function startElasticsearch(cwd) {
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
  const options = { cwd, env, ...(await withoutRoot(cwd)) };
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
