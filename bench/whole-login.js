import { freePort } from '../tests/support/ports.js';
import { BIN, spawnNode, untilAnswering } from '../tests/support/processes.js';
import { signInsOf } from '../tests/support/sign-ins.js';
import { Visitor } from '../tests/support/visitor.js';
import { percentile } from './load.js';

const LOGINS = 200;

/** From posting the key to the Connector until the site's admin page has arrived, in the demo, as a browser's requests go. */
export async function measureWholeLogin(folder) {
  const port = await freePort(3);
  const [connector, site] = [`http://localhost:${port + 1}`, `http://127.0.0.1:${port + 2}`];
  const demo = spawnNode([BIN, 'demo', '--port', String(port)], {
    TL_DATA_DIR: folder,
    TL_RATE_LIMIT: 'off',
  });
  try {
    await untilAnswering(`${site}/healthz`, demo);
    const signInPage = await new Visitor().get(`${site}/trustedlogin/acme-widgets`);
    const { admin, support } = signInsOf(demo.stdout);
    const key = (await (await signInPage.submit('Sign in', admin)).submit('Grant access')).value(
      'tl-access-key',
    );
    const keyPage = await (await new Visitor().get(connector)).submit('Sign in', support);

    const times = [];
    for (let done = 0; done < LOGINS; done++) {
      const start = performance.now();
      const handOff = await keyPage.submit('Log in', { key });
      const relay = await handOff.submit('Continue', {}, { headers: { 'sec-fetch-site': 'cross-site' } });
      const landed = await relay.submit('Continue');
      times.push(performance.now() - start);
      if (!landed.text.includes('Access ends')) throw new Error(`The login failed: ${landed.text}`);
    }
    return { p50: percentile(times, 0.5), p99: percentile(times, 0.99) };
  } finally {
    await demo.stop();
  }
}
