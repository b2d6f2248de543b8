import type { TeamCredentials } from '@trustedlogin-node/protocol';
import { showPage } from '@trustedlogin-node/service';
import { Card, Code, Copyable, Link, Notice } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import { teamPath } from '../team-scope/guard.tsx';

const agentSnippet = (
  saasUrl: string,
  name: string,
  apiKey: string,
) => `import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';

const agent = createAgent({
  apiKey: ${JSON.stringify(apiKey)},
  saasUrl: ${JSON.stringify(saasUrl)},
  siteUrl: process.env.SITE_URL,
  vendor: {
    namespace: "your-product",
    title: ${JSON.stringify(name)},
    email: "support+{hash}@example.com",
    website: "https://your-connector.example.com",
    supportUrl: "https://example.com/support",
  },
});
app.use(trustedLogin(agent, {
  currentUser: ({ user }) => user && { id: user.id, name: user.name, canGrant: user.isAdmin },
}));`;

/** The only time that keys are shown: just their hashes are stored. */
export function showKeys(reply: FastifyReply, name: string, keys: TeamCredentials): FastifyReply {
  const saasUrl = `${reply.server.site.service.settings.publicUrl}/api/v1/`;
  return showPage(
    reply,
    `Keys of ${name}`,
    <>
      <h1>Keys of {name}</h1>
      <Notice tone="warn" title="Save these now.">
        They are not shown again.
      </Notice>
      <Card>
        <Copyable id="account-id" label="Account id" value={String(keys.accountId)} />
        <Copyable id="api-key" label="API key (public: it ships in your product)" value={keys.publicKey} />
        <Copyable id="private-key" label="Private key (for your Connector only)" value={keys.privateKey} />
      </Card>
      <Card title="1. Connect your Connector">
        <p>Start it at an address that this service and your customers can reach:</p>
        <Code>{`TL_SAAS_URL=${saasUrl} \\\nTL_PUBLIC_URL=https://your-connector.example.com \\\ntrustedlogin connector serve`}</Code>
        <p>Sign in there as its admin, open Teams, and enter the three values above.</p>
      </Card>
      <Card title="2. Add the agent to your product">
        <Code>{agentSnippet(saasUrl, name, keys.publicKey)}</Code>
      </Card>
      <Link to={teamPath(keys)} button="primary">
        I have saved the keys
      </Link>
    </>,
  );
}
