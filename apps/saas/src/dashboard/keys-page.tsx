import type { TeamCredentials } from '@trustedlogin-node/protocol';
import { showPage } from '@trustedlogin-node/service';
import { Card, Copyable, Link, Notice } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import { teamPath } from '../team-scope/page.tsx';
import { AgentStep, apiUrlOf, ConnectorStep } from './first-steps.tsx';

/** The only time that keys are shown: just their hashes are stored. */
export function showKeys(reply: FastifyReply, name: string, keys: TeamCredentials): FastifyReply {
  const saasUrl = apiUrlOf(reply.server.site.service);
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
        <ConnectorStep saasUrl={saasUrl} />
      </Card>
      <Card title="2. Add the agent to your product">
        <AgentStep saasUrl={saasUrl} name={name} apiKey={keys.publicKey} />
      </Card>
      <Link to={teamPath(keys)} button="primary">
        I have saved the keys
      </Link>
    </>,
  );
}
