// What a new team's owner does to get to a first login.

import { DAY_MS } from '@trustedlogin-node/protocol';
import type { Service } from '@trustedlogin-node/service';
import { Badge, Card, Code, Hint } from '@trustedlogin-node/ui';
import type { EventType } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import { COUNTED_DAYS } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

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

export const apiUrlOf = ({ settings }: Service): string => `${settings.publicUrl}/api/v1/`;

export const ConnectorStep = ({ saasUrl }: { saasUrl: string }) => (
  <>
    <p>Start it at an address that this service and your customers can reach:</p>
    <Code>{`TL_SAAS_URL=${saasUrl} \\\nTL_PUBLIC_URL=https://your-connector.example.com \\\ntrustedlogin connector serve`}</Code>
    <p>
      It prints a link that creates its admin. There, enter this team’s account id, API key and private key.
    </p>
  </>
);

export const AgentStep = ({ saasUrl, name, apiKey }: { saasUrl: string; name: string; apiKey: string }) => (
  <Code>{agentSnippet(saasUrl, name, apiKey)}</Code>
);

/**
 * Read from the daily counts. Those lapse, so a connected team that is older than they are is taken to have logged
 * in.
 */
export async function progressOf(
  { db, clock }: Saas,
  team: Team,
): Promise<{ granted: boolean; loggedIn: boolean }> {
  const counted = await db.read
    .selectFrom('dailyCounts')
    .select('type')
    .distinct()
    .where('teamId', '=', team.id)
    .execute();
  const has = (type: EventType) => counted.some((row) => row.type === type);
  const isEstablished = team.endpoint !== null && clock() - team.createdAt > COUNTED_DAYS * DAY_MS;
  return { granted: has('grant.created'), loggedIn: has('login.allowed') || isEstablished };
}

export function FirstSteps({ saas, team, granted }: { saas: Saas; team: Team; granted: boolean }) {
  const saasUrl = apiUrlOf(saas);
  const steps = [
    {
      title: 'Connect your Connector',
      done: team.endpoint !== null,
      how: (
        <>
          <ConnectorStep saasUrl={saasUrl} />
          <Hint>
            The keys were shown once. If you no longer have them, an owner can rotate them under Settings.
          </Hint>
        </>
      ),
    },
    {
      title: 'Add the agent to a site, and grant access there',
      done: granted,
      how: (
        <>
          <AgentStep saasUrl={saasUrl} name={team.name} apiKey="YOUR_API_KEY" />
          <p>
            As an admin of that site, open <code>/trustedlogin/your-product</code> and press Grant access.
          </p>
        </>
      ),
    },
    {
      title: 'Log in',
      done: false,
      how: <p>In your Connector, open the Inbox and press Log in, or paste the access key.</p>,
    },
  ];
  const next = steps.find(({ done }) => !done);
  return (
    <Card title="Three steps to a first login">
      <ol>
        {steps.map((step) => (
          <li key={step.title}>
            <details open={step === next}>
              <summary>
                {step.title} {step.done && <Badge tone="good">Done</Badge>}
              </summary>
              <div class="tl-stack">{step.how}</div>
            </details>
          </li>
        ))}
      </ol>
    </Card>
  );
}
