import { fileURLToPath } from 'node:url';
import sodium from 'libsodium-wrappers';
import { freePort } from '../tests/support/ports.js';
import { spawnNode, untilAnswering } from '../tests/support/processes.js';
import { load, must, requestOf } from './load.js';

await sodium.ready;

const REQUEST = requestOf('GET', '/', { cookie: 'session=7f3a9c1e5b2d4f6a8c0e1b3d5f7a9c2e; theme=dark' });

export async function startBareHost(folder, withAgent = false) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const vendor = {
    namespace: 'bench-vendor',
    title: 'Bench',
    email: 'support@example.com',
    website: url,
    supportUrl: url,
  };
  const agent = withAgent && {
    AGENT: JSON.stringify({ apiKey: 'bench-api-key', saasUrl: url, siteUrl: url, vendor }),
  };
  const script = fileURLToPath(new URL('bare-host.js', import.meta.url));
  const running = await untilAnswering(
    url,
    spawnNode([script], { PORT: String(port), ...agent }, { cwd: folder }),
  );
  const measure = (seconds, connections) =>
    load(port, { seconds, connections }, async (call) => {
      const reply = await call(REQUEST);
      must(reply.status === 200 && reply.body === '{"hello":"world"}', reply);
    });
  await measure(3);
  return { measure, stop: running.stop };
}

/** Ed25519 verifications a second on one core. */
export function measureVerifications() {
  const { publicKey, privateKey } = sodium.crypto_sign_keypair();
  const message = Buffer.alloc(48);
  const signature = sodium.crypto_sign_detached(message, privateKey);
  const start = performance.now();
  const count = 4000;
  for (let done = 0; done < count; done++) {
    if (!sodium.crypto_sign_verify_detached(signature, message, publicKey))
      throw new Error('A good signature failed');
  }
  return { rate: (1000 * count) / (performance.now() - start) };
}
