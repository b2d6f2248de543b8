import { randomBytes } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { checkOutToday, newFolder, shellIn } from './checkout.js';

const read = (name) => readFileSync(new URL(`../../deploy/${name}`, import.meta.url), 'utf8');
const SLOWLY = { timeout: 120_000, interval: 1000 };

async function setUp() {
  const folder = newFolder();
  const name = basename(folder).toLowerCase();
  const sh = shellIn(folder);
  await checkOutToday(folder);
  await sh(`echo MARKER > deploy/backup.sql && echo MARKER > notes.txt && docker build --tag ${name} .`);
  const removeAtEnd = (what) => onTestFinished(() => sh(`docker ${what}`), 60_000);
  removeAtEnd(`image rm ${name}`);

  async function run(options, image = name) {
    const id = (await sh(`docker run --detach ${options} ${image}`)).trim();
    removeAtEnd(`rm --force --volumes ${id}`);
    return id;
  }
  const untilHealthy = (id) =>
    expect.poll(() => sh(`docker inspect -f '{{.State.Health.Status}}' ${id}`), SLOWLY).toBe('healthy\n');
  const warningsOf = async (id) =>
    JSON.parse((await sh.try(`docker exec ${id} trustedlogin doctor --json`)).stdout)
      .filter(({ check }) => check === 'cloud host')
      .map(({ detail }) => detail);
  return { sh, folder, name, run, removeAtEnd, untilHealthy, warningsOf };
}

it('says what a bare `docker run` lacks, and nothing once an env file with quotes and a volume give it', async () => {
  const { sh, folder, name, run, removeAtEnd, untilHealthy, warningsOf } = await setUp();
  writeFileSync(
    join(folder, 'settings'),
    'TL_DATA_DIR="/data"\r\nPORT="5000"\r\nTL_PUBLIC_URL="http://localhost:5000"\r\n',
  );
  removeAtEnd(`volume rm ${name}`);
  const [bare, unnamed, proper] = [
    await run(''),
    await run('--volume /data'),
    await run(`--env-file settings --volume ${name}:/data`),
  ];
  for (const id of [bare, unnamed, proper]) await untilHealthy(id);

  const both = [expect.stringContaining('TL_PUBLIC_URL'), expect.stringContaining('wipes the disk')];
  expect(await Promise.all([bare, unnamed, proper].map(warningsOf))).toEqual([both, both, []]);
  expect(await sh(`docker logs ${bare}`)).toMatch(/TL_PUBLIC_URL.*wipes the disk/s);
  expect(await sh(`docker exec ${proper} ls /data`)).toContain('saas.db');
  expect(await sh(`docker stop ${bare} >/dev/null && docker inspect -f '{{.State.ExitCode}}' ${bare}`)).toBe(
    '0\n',
  );

  const stage = (await sh('docker build --quiet --target build .')).trim();
  removeAtEnd(`image rm ${stage}`);
  expect(await sh(`docker run --rm ${stage} ls . deploy`)).toMatch(/^(?!.*(notes|backup)).*vault-policy/s);
});

it('runs as the Kubernetes manifest has it: several at once, read-only, with secrets in files', async () => {
  const { sh, name, run, removeAtEnd, untilHealthy } = await setUp();
  const deployment = parseAllDocuments(read('kubernetes.yml'))[0].toJS().spec;
  const {
    securityContext,
    containers: [container],
  } = deployment.template.spec;
  await sh(`docker network create ${name}`);
  removeAtEnd(`network rm ${name}`);

  const secrets = newFolder();
  chmodSync(secrets, 0o755);
  const values = {
    'database-url': 'postgres://app:password@db/app',
    'master-key': randomBytes(32).toString('hex'),
  };
  for (const [file, value] of Object.entries(values)) {
    writeFileSync(join(secrets, file), `${value}\n`);
    chmodSync(join(secrets, file), 0o644);
  }
  const options = [
    `--network ${name} --read-only --cap-drop ALL --security-opt no-new-privileges`,
    `--user ${securityContext.runAsUser}:${securityContext.runAsGroup}`,
    `--memory ${container.resources.limits.memory.replace('Mi', 'm')}`,
    `--volume ${secrets}:${container.volumeMounts[0].mountPath}:ro --env KUBERNETES_SERVICE_HOST=unused`,
    ...container.env.map((each) => `--env ${each.name}=${each.value}`),
  ].join(' ');
  const replicas = [];
  while (replicas.length < deployment.replicas)
    replicas.push(await run(options, `${name} ${container.args.join(' ')}`));
  // Last, so that they have to wait for it.
  await run(
    `--network ${name} --network-alias db --env POSTGRES_USER=app --env POSTGRES_PASSWORD=password`,
    parse(read('compose.yml')).services.postgres.image,
  );
  for (const id of replicas) await untilHealthy(id);

  await sh(`docker exec ${replicas[0]} trustedlogin saas team create --name Acme`);
  expect(await sh(`docker exec ${replicas[1]} trustedlogin saas team list`)).toContain('Acme');
  expect(await sh(`docker logs ${replicas[2]}`)).not.toMatch(/TL_PUBLIC_URL|wipes the disk/);
  expect(await sh(`docker inspect ${replicas[0]}`)).not.toContain(values['master-key']);
});
