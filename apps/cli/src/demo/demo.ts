import { join } from 'node:path';
import { buildSite, NAMESPACE } from '@trustedlogin-node/client-site';
import {
  buildConnector,
  endpointOf,
  openConnector,
  readConnectorSettings,
} from '@trustedlogin-node/connector';
import { buildSaas, listTeams, openSaas, readSaasSettings, setEndpoint } from '@trustedlogin-node/saas';
import { dataDirOf, listen } from '@trustedlogin-node/service';
import { print } from '../output.ts';
import { serve } from '../running.ts';
import { DEMO, seedConnector, seedSaas } from './seed.ts';

const HOST = '127.0.0.1';

export function printGuide(urls: { saas: string; connector: string; site: string }): void {
  const signIn = ({ email, password }: { email: string; password: string }) =>
    `   Email: ${email}   Password: ${password}`;
  print(
    '',
    'The TrustedLogin demo is running.',
    '',
    '1. As the site’s admin, open Support access, tick "Ask me before each login" and grant it.',
    `   Site: ${urls.site}/admin`,
    signIn(DEMO.siteAdmin),
    '',
    '2. As the support user, in a private window, open the Inbox and press Log in. Pasting the key works too.',
    `   Connector: ${urls.connector}`,
    signIn(DEMO.supportUser),
    '',
    "3. As the admin, approve the login. Then revoke: the support user's next request is refused.",
    '',
    `Also: asking for access from a contact form, at ${urls.connector}/contact`,
    "and the vendor's dashboard, which has you set up an authenticator app first.",
    `   SaaS: ${urls.saas}`,
    signIn(DEMO.teamOwner),
    '',
  );
}

/** The three parts in one process, with real HTTP between them. */
export const runDemo = (port: number): Promise<void> =>
  serve(async (keep) => {
    // A folder of its own, so that `serve` never finds the demo's sign-ins.
    const folder = join(dataDirOf(process.env), 'demo');
    // The Connector is "localhost" to a browser, so that the login really crosses sites.
    const urls = {
      saas: `http://${HOST}:${port}`,
      connector: `http://localhost:${port + 1}`,
      site: `http://${HOST}:${port + 2}`,
    };
    const saasUrl = `${urls.saas}/api/v1/`;
    // None of the user's back ends: the demo must not write to a real database.
    const { TL_LOG_LEVEL = 'warn', TL_RATE_LIMIT } = process.env;
    const environment = (name: 'saas' | 'connector', own: number) => ({
      PORT: String(own),
      TL_PUBLIC_URL: urls[name],
      TL_DATA_DIR: join(folder, name),
      TL_ALLOW_PRIVATE_NETWORK: 'true',
      TL_LOG_LEVEL,
      TL_RATE_LIMIT,
    });

    const saas = await openSaas(readSaasSettings(environment('saas', port)));
    await seedSaas(saas);
    keep(await listen(buildSaas(saas), saas.settings));

    const connector = await openConnector(
      readConnectorSettings({
        ...environment('connector', port + 1),
        TL_SAAS_URL: saasUrl,
        TL_CONTACT_NAMESPACE: NAMESPACE,
      }),
    );
    await seedConnector(connector);
    // The port may not be the one of the last run.
    const team = (await listTeams(saas)).find(({ accountId }) => accountId === DEMO.team.accountId);
    if (team && team.endpoint !== endpointOf(connector))
      await setEndpoint(saas, team, endpointOf(connector), { actor: 'demo' });
    keep(await listen(buildConnector(connector), connector.settings));

    const site = buildSite({
      apiKey: DEMO.team.publicKey,
      saasUrl,
      siteUrl: urls.site,
      connectorUrl: urls.connector,
      databaseFile: join(folder, 'site', 'agent.db'),
      admin: DEMO.siteAdmin,
    });
    keep(await listen(site, { host: HOST, port: port + 2 }));

    printGuide(urls);
    print(`Its data is in ${folder}. Ctrl-C stops it.`);
  });
