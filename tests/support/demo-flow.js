import { freePort } from './ports.js';
import { spawnNode, untilAnswering } from './processes.js';
import { signInsOf } from './sign-ins.js';
import { Visitor } from './visitor.js';

/** Runs the demo of the command at `bin` for as long as `work` takes, with access granted and a support user signed in. */
export async function withDemo(bin, folder, work) {
  const port = await freePort(3);
  const urls = {
    saas: `http://127.0.0.1:${port}`,
    connector: `http://localhost:${port + 1}`,
    site: `http://127.0.0.1:${port + 2}`,
  };
  const demo = spawnNode([bin, 'demo', '--port', String(port)], {
    TL_DATA_DIR: folder,
    TL_RATE_LIMIT: 'off',
  });
  try {
    await untilAnswering(`${urls.site}/healthz`, demo);
    const signInPage = await new Visitor().get(`${urls.site}/trustedlogin/acme-widgets`);
    const { admin, support } = signInsOf(demo.stdout);
    const panel = await (await signInPage.submit('Sign in', admin)).submit('Grant access');
    const vendor = new Visitor();
    const keyPage = await (await vendor.get(urls.connector)).submit('Sign in', support);

    /** The requests that a browser makes, from posting the key to the site's admin page. */
    async function logIn(key = panel.value('tl-access-key')) {
      const handOff = await keyPage.submit('Log in', { key });
      const relay = await handOff.submit('Continue', {}, { headers: { 'sec-fetch-site': 'cross-site' } });
      const landed = await relay.submit('Continue');
      if (!landed.text.includes('Access ends')) throw new Error(`The login failed: ${landed.text}`);
      return landed;
    }
    return await work({ urls, panel, logIn, vendor, signIn: support });
  } finally {
    await demo.stop();
  }
}
