// The page that support links a customer to. It leads to their own site's grant page, with the ticket's reference.
import { LIMITS, TEXT_LENGTHS, withQuery } from '@trustedlogin-node/protocol';
import type { PageHandler } from '@trustedlogin-node/service';
import { invalid, notFound, showCard, submit } from '@trustedlogin-node/service';
import { Button, Facts, Field, Form, isolated, Select } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { ENGLISH } from '../languages/english.ts';
import { translatorFor } from '../languages/speak.ts';
import type { Team } from '../teams/store.ts';
import { listTeams } from '../teams/store.ts';
import { grantUrlOf } from './grant-url.ts';

const namespaceOf = ({ settings }: Connector, team: Team) => team.namespace ?? settings.contactNamespace;

/** Nothing until an admin has entered the namespace of the team's agent. */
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
    if (!team || !namespace) throw notFound(ENGLISH.noSuchPage);
    return { team, namespace, path: team.agentPath };
  }

  const requestPage: PageHandler = async (request, reply) => {
    const { team } = await placeIn(request);
    const { ref } = withReference.parse(request.body ?? request.query);
    const t = await translatorFor(request);
    // The address is all that a customer can get wrong here.
    if (request.refused?.problems.site)
      Object.assign(request.refused, { message: t('address'), problems: { site: t('address') } });
    return showCard(
      reply,
      t('requestHeading', { team: team.name }),
      <Form action={`/request/${team.accountId}`} hidden={{ ref }}>
        <p>{t('requestIntro')}</p>
        <Facts items={[[t('reference'), isolated(ref)]]} />
        <Field name="site" label={t('site')} dir="ltr" inputMode="url" autocomplete="url" required />
        <Select
          name="platform"
          label={t('platform')}
          options={[
            ['node', 'Node'],
            ['wordpress', 'WordPress'],
          ]}
        />
        <Button>{t('goToSite')}</Button>
      </Form>,
      { postsElsewhere: true, language: t },
    );
  };

  pages.get('/request/:accountId', requestPage);
  pages.post(
    '/request/:accountId',
    submit(siteForm, requestPage, async ({ site, ...chosen }, request, reply) => {
      const url = grantUrlOf(site, { ...(await placeIn(request)), ...chosen });
      if (!url) throw invalid(ENGLISH.address, 'site');
      return reply.redirect(url.href, 303);
    }),
  );
}
