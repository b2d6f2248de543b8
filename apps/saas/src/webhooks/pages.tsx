import { httpUrl, withQuery } from '@trustedlogin-node/protocol';
import {
  checkbox,
  goTo,
  listQuery,
  orEmpty,
  PAGE_SIZE,
  type PageHandler,
  searchWindow,
  submit,
} from '@trustedlogin-node/service';
import {
  Badge,
  Button,
  Card,
  Checkbox,
  Copyable,
  Field,
  Form,
  Hint,
  Notice,
  Pager,
  Table,
  Time,
} from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { WEBHOOK_EVENTS } from '../audit/webhook-rows.ts';
import type { Saas } from '../core/saas.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import { setClientWebhook, setWebhook, webhookOf } from './settings.ts';

const TONES = { delivered: 'good', retrying: 'warn', failed: 'bad' } as const;

export function webhookPages(scope: FastifyInstance, saas: Saas): void {
  const webhooksPage: PageHandler = async (request, reply) => {
    const team = teamOf(request);
    const path = teamPath(team, '/webhooks');
    const webhook = webhookOf(saas, team);
    const { before } = listQuery.parse(request.query);
    const deliveries = saas.db.read.selectFrom('deliveries').where('teamId', '=', team.id);
    const { rows, older } = await searchWindow(deliveries, { limit: PAGE_SIZE, before }, false, (window) =>
      window.selectAll().execute(),
    );
    return showTeamPage(
      reply,
      'Webhooks',
      <>
        <div class="tl-columns">
          <Card title="From this service">
            <Hint>
              Signed in the Standard Webhooks format and retried for over a day: {WEBHOOK_EVENTS.join(', ')}.
            </Hint>
            {webhook?.gone && (
              <Notice tone="warn">
                The receiver answered 410 Gone, so nothing is being sent. Save to start again.
              </Notice>
            )}
            <Form action={path}>
              <Field
                name="url"
                label="Webhook URL"
                type="url"
                value={webhook?.url}
                hint="Leave it empty to send none."
              />
              {webhook && <Copyable id="webhook-secret" label="Signing secret" value={webhook.secret} />}
              {webhook && <Checkbox name="newSecret" label="Replace the signing secret" />}
              <Button look="plain">Save webhook</Button>
            </Form>
          </Card>
          <Card title="From customers’ sites">
            <Hint>
              Sites post here themselves, unsigned, with the access key, and the customer’s message unless
              that is sealed for your Connector. Anyone with your API key can read this URL.
            </Hint>
            <Form action={`${path}/client`}>
              <Field
                name="url"
                label="URL for sites"
                type="url"
                value={team.clientWebhookUrl ?? undefined}
                hint="If you empty it, WordPress sites are given an address here that discards what they post. They take it only if this service is on HTTPS."
              />
              <Button look="plain">Save URL for sites</Button>
            </Form>
          </Card>
        </div>
        <Card title="Deliveries">
          <Table
            columns={['When', 'Event', 'Try', 'Outcome', 'Detail']}
            rows={rows.map((row) => [
              <Time at={row.at} />,
              row.type,
              row.tries,
              <Badge tone={TONES[row.outcome]}>{row.outcome}</Badge>,
              row.detail,
            ])}
            empty="Nothing has been sent in the last 30 days."
          />
          <Pager
            newest={before ? path : undefined}
            older={older ? withQuery(path, { before: older }) : undefined}
          />
        </Card>
      </>,
    );
  };

  const form = z.object({ url: orEmpty(httpUrl), newSecret: checkbox });
  scope.get('/webhooks', webhooksPage);
  scope.post(
    '/webhooks',
    submit(form, webhooksPage, async (input, request, reply) => {
      await setWebhook(saas, teamOf(request), input, actorOf(request));
      return goTo(reply, teamPath(teamOf(request), '/webhooks'), 'The webhook is saved.');
    }),
  );
  scope.post(
    '/webhooks/client',
    submit(form, webhooksPage, async ({ url }, request, reply) => {
      await setClientWebhook(saas, teamOf(request), url, actorOf(request));
      return goTo(
        reply,
        teamPath(teamOf(request), '/webhooks'),
        'The URL for sites is saved. A site posts to the old one until its next grant, so shut that off at its receiver.',
      );
    }),
  );
}
