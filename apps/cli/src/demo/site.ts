import { join } from 'node:path';
import { buildSite } from '@trustedlogin-node/client-site';
import { baseUrl, publicKeyUrlOf, saasUrl } from '@trustedlogin-node/protocol';
import { dataDirOf, listen, readAddress, readEnvironment } from '@trustedlogin-node/service';
import { serve } from '../running.ts';
import { printGuide } from './demo.ts';
import { DEMO } from './seed.ts';

/** The demo's site by itself. Between containers, a service has one address for browsers and another for us. */
export const serveSite = (): Promise<void> =>
  serve(async (keep) => {
    const address = readAddress(process.env, 4002);
    const env = readEnvironment(process.env, {
      TL_SAAS_URL: saasUrl,
      TL_DEMO_DASHBOARD_URL: baseUrl,
      TL_DEMO_CONNECTOR_URL: baseUrl,
      TL_DEMO_CONNECTOR_INTERNAL_URL: baseUrl,
    });
    const site = buildSite({
      apiKey: DEMO.team.publicKey,
      saasUrl: env.TL_SAAS_URL,
      siteUrl: address.publicUrl,
      connectorUrl: env.TL_DEMO_CONNECTOR_URL,
      publicKeyUrl: publicKeyUrlOf(env.TL_DEMO_CONNECTOR_INTERNAL_URL),
      allowInsecureHttp: true,
      databaseFile: join(dataDirOf(process.env), 'agent.db'),
      admin: DEMO.siteAdmin,
    });
    keep(await listen(site, address));
    printGuide({
      saas: env.TL_DEMO_DASHBOARD_URL,
      connector: env.TL_DEMO_CONNECTOR_URL,
      site: address.publicUrl,
    });
  });
