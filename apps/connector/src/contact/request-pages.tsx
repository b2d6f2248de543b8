// The page that support links a customer to. It leads to their own site's grant page, with the ticket's reference.
import { LIMITS, TEXT_LENGTHS, withQuery } from '@trustedlogin-node/protocol';
import type { PageHandler } from '@trustedlogin-node/service';
import { invalid, notFound, showCard, submit } from '@trustedlogin-node/service';
import { Button, Facts, Field, Form, Select } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';
import { listTeams } from '../teams/store.ts';
import { grantUrlOf } from './grant-url.ts';

const namespaceOf = ({ settings }: Connector, team: Team) => team.namespace ?? settings.contactNamespace;

/** Nothing until an admin has said what the team's product is called on sites. */
export const customerLinkOf = (connector: Connector, team: Team, ref = ''): string | undefined =>
  namespaceOf(connector, team) &&
  withQuery(`${connector.settings.publicUrl}/request/${team.accountId}`, { ref });

const withReference = z.object({ ref: z.string().max(TEXT_LENGTHS.ref).catch('') });
const siteForm = withReference.extend({
  site: z.string().max(LIMITS.urlLength),
  platform: z.string().optional(),
});

export function requestPages(pages: FastifyInstance, connector: Connector): void {
  async function placeIn({ params }: FastifyRequest) {
    const team = (await listTeams(connector)).find(
      ({ accountId }) => String(accountId) === Object(params).accountId,
    );
    const namespace = team && namespaceOf(connector, team);
    if (!team || !namespace) throw notFound('There is no such page.');
    return { team, namespace, path: team.agentPath };
  }

  const requestPage: PageHandler = async (request, reply) => {
    const { team } = await placeIn(request);
    const { ref } = withReference.parse(request.body ?? request.query);
    return showCard(
      reply,
      `Grant access to ${team.name}`,
      <Form action={`/request/${team.accountId}`} hidden={{ ref }}>
        <p>You do that on your own site, where you see what support may do and choose for how long.</p>
        <Facts items={[['Reference', ref]]} />
        <Field name="site" label="Your site’s address" inputMode="url" autocomplete="url" required />
        <Select
          name="platform"
          label="It runs on"
          options={[
            ['node', 'Node'],
            ['wordpress', 'WordPress'],
          ]}
        />
        <Button>Go to my site</Button>
      </Form>,
      { postsElsewhere: true },
    );
  };

  pages.get('/request/:accountId', requestPage);
  pages.post(
    '/request/:accountId',
    submit(siteForm, requestPage, async ({ site, ...chosen }, request, reply) => {
      const url = grantUrlOf(site, { ...(await placeIn(request)), ...chosen });
      if (!url) throw invalid('Enter your site’s address, such as shop.example.com.', 'site');
      return reply.redirect(url.href, 303);
    }),
  );
}
