import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import { type AgentConfig, createAgent, sqliteStore } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/fastify';
import { sha256Hex } from '@trustedlogin-node/crypto';
import Fastify, { type FastifyInstance } from 'fastify';
import { shopRoutes } from './routes.tsx';
import { type Admin, COOKIE, isSignedIn } from './sign-in.ts';

export const NAMESPACE = 'acme-widgets';

export interface SiteOptions
  extends Pick<
    AgentConfig,
    'apiKey' | 'saasUrl' | 'publicKeyUrl' | 'allowInsecureHttp' | 'logger' | 'clock'
  > {
  siteUrl: string;
  connectorUrl: string;
  databaseFile: string;
  admin: Admin;
}

/** A small shop that runs a vendor's product. All that it knows of TrustedLogin is here and in `request.supportUser`. */
export function buildSite({
  connectorUrl,
  databaseFile,
  admin,
  ...connection
}: SiteOptions): FastifyInstance {
  const agent = createAgent({
    ...connection,
    vendor: {
      namespace: NAMESPACE,
      title: 'Acme Widgets',
      email: 'support+{hash}@example.com',
      website: connectorUrl,
      supportUrl: `${connectorUrl}/contact`,
    },
    role: {
      name: 'manager',
      capabilities: ['view_orders', 'issue_refunds'],
      add: { edit_storefront: 'to try out a fix on your storefront' },
      remove: { issue_refunds: 'support never needs to move money' },
    },
    adminPath: '/admin',
    signInPath: '/sign-in',
    credentials: { cookies: [COOKIE] },
    store: sqliteStore(databaseFile),
  });

  const app = Fastify({ routerOptions: { ignoreTrailingSlash: true } });
  app.register(cookie, { secret: sha256Hex(admin.password) });
  app.register(formbody);
  app.register(
    trustedLogin(agent, {
      currentUser: (request) => (isSignedIn(request) ? { id: 1, name: admin.name, canGrant: true } : null),
    }),
  );
  app.register(async (shop) =>
    shopRoutes(shop, { admin, siteUrl: connection.siteUrl, grantPath: agent.grantPath }),
  );
  return app;
}
