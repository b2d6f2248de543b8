import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sodium from 'libsodium-wrappers';
import { freePort } from '../tests/support/ports.js';
import { spawnNode, untilAnswering } from '../tests/support/processes.js';
import { Visitor } from '../tests/support/visitor.js';
import { load, must, requestOf } from './load.js';

await sodium.ready;

/** As long as support's session cookie, so that the agent has to hash it. */
export const SIGNED_IN = 'session=7f3a9c1e-5b2d-4f6a-8c0e-1b3d5f7a9c2e; theme=dark';

/** For an agent that uses the demo's SaaS and Connector. */
export const agentConfigFor = ({ saas, connector }, siteUrl) =>
  JSON.stringify({
    apiKey: 'demo-public-api-key',
    saasUrl: saas,
    siteUrl,
    vendor: {
      namespace: 'bench-vendor',
      title: 'Bench',
      email: 'support@example.com',
      website: connector,
      supportUrl: connector,
    },
  });

/** With `demo`, it has an agent. With `users`, support gets one of its sessions. */
export async function startBareHost(folder, { demo, users } = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    PORT: String(port),
    ...(demo && { AGENT: agentConfigFor(demo.urls, url) }),
    ...(users && { USERS: 'yes' }),
  };
  const script = fileURLToPath(new URL('bare-host.js', import.meta.url));
  const running = await untilAnswering(
    url,
    spawnNode([script], env, {
      cwd: mkdtempSync(join(folder, 'host-')),
    }),
  );
  function measure(seconds, connections, cookie = SIGNED_IN) {
    const request = requestOf('GET', '/', cookie ? { cookie } : {});
    return load(port, { seconds, connections }, async (call) => {
      const reply = await call(request);
      must(reply.status === 200 && reply.body === '{"hello":"world"}', reply);
    });
  }
  async function grant() {
    const offer = await new Visitor({ 'x-admin': 'yes' }).get(`${url}/trustedlogin/bench-vendor`);
    return (await offer.submit('Grant access')).value('tl-access-key');
  }
  await measure(2);
  return { url, grant, measure, stop: running.stop };
}

/** The same request from wrk, to show whether our own generator is what limits the baseline. Nothing without wrk. */
export function measureWithWrk(url, seconds, connections) {
  const { stdout } = spawnSync(
    'wrk',
    ['-t1', `-c${connections}`, `-d${seconds}s`, '-H', `cookie: ${SIGNED_IN}`, url],
    { encoding: 'utf8' },
  );
  return stdout && { rate: Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]) };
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
