// `deploy/` on names under .localhost, for which Caddy signs certificates itself and asks no outside CA.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DEMO } from '../../apps/cli/src/demo/seed.ts';
import { secureAgent } from '../support/send.js';
import { certificateFor } from '../support/servers.js';
import { commandsUnder, newFolder, shellIn } from './checkout.js';

export const [SAAS, CONNECTOR] = ['https://login.localhost', 'https://support.localhost'];

export const manual = (heading) =>
  commandsUnder('compose.md', heading).map((line) =>
    line.replace(/\b(login|support)\.example\.com/g, '$1.localhost'),
  );

/** All that differs from production: our CA, names that lead to Caddy from inside, and a customer's shop. */
function overrideOf(project, services) {
  const trusting = {
    environment: { NODE_EXTRA_CA_CERTS: '/root.crt', TL_ALLOW_PRIVATE_NETWORK: 'true' },
    volumes: ['./root.crt:/root.crt:ro'],
  };
  const shop = {
    build: '..',
    init: true,
    command: ['demo', 'site'],
    ports: ['127.0.0.1:4002:4002'],
    volumes: [...trusting.volumes, 'shop:/data'],
    environment: {
      ...trusting.environment,
      PORT: '4002',
      TL_SAAS_URL: SAAS,
      TL_DEMO_DASHBOARD_URL: SAAS,
      TL_DEMO_CONNECTOR_URL: CONNECTOR,
      TL_DEMO_CONNECTOR_INTERNAL_URL: CONNECTOR,
    },
  };
  const caddy = {
    networks: { default: { aliases: [SAAS, CONNECTOR].map((url) => new URL(url).host) } },
    volumes: ['crt', 'key'].map((end) => `./root.${end}:/data/caddy/pki/authorities/local/root.${end}:ro`),
  };
  return {
    services: { saas: trusting, connector: trusting, caddy, shop, ...services },
    // The customer's data outlasts the vendor's.
    volumes: { shop: { external: true, name: `${project}-shop` } },
  };
}

/**
 * The test works in a copy of `deploy/` that is named after its own project, so that it can never reach the volumes of
 * a real installation. With `byFolder`, Compose takes the name from that folder, as it does for release 1.1.0.
 */
export async function newInstallation(checkOut, { byFolder, services } = {}) {
  const checkout = newFolder();
  const project = basename(checkout).toLowerCase();
  const [folder, BACKUP_DIR] = [join(checkout, project), newFolder()];
  const sh = shellIn(folder, { BACKUP_DIR, ...(!byFolder && { COMPOSE_PROJECT_NAME: project }) });
  const moveTo = async (source) => {
    await source(checkout);
    cpSync(join(checkout, 'deploy'), folder, { recursive: true });
  };
  mkdirSync(folder);
  await moveTo(checkOut);

  const { key, cert } = certificateFor();
  writeFileSync(join(folder, 'root.key'), key);
  writeFileSync(join(folder, 'root.crt'), cert);
  writeFileSync(join(folder, 'compose.override.yml'), JSON.stringify(overrideOf(project, services)));
  Object.assign(secureAgent.options, {
    ca: cert,
    lookup: (_name, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }]),
  });

  await sh(`chmod 644 root.crt && docker volume create ${project}-shop`);
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') console.log((await sh.try('docker compose logs --tail 15')).stdout);
    await sh(
      `docker compose -p ${project} -f compose.yml -f compose.override.yml down --volumes --remove-orphans --rmi local`,
    );
    await sh(`docker volume rm ${project}-shop`);
  }, 120_000);

  const { publicKey, privateKey } = DEMO.team;
  return {
    sh,
    folder,
    moveTo,
    BACKUP_DIR,
    /** The oldest first. */
    backups: () =>
      readdirSync(BACKUP_DIR)
        .filter((name) => !name.startsWith('.'))
        .sort()
        .map((name) => join(BACKUP_DIR, name)),
    /** With the keys that the shop has. */
    createTeam: (name = 'Acme') =>
      sh(
        `docker compose exec saas trustedlogin saas team create --name ${name} --public-key ${publicKey} --private-key ${privateKey}`,
      ),
  };
}
