import { randomHex } from '@trustedlogin-node/crypto';
import { agentPath, httpUrl, namespace } from '@trustedlogin-node/protocol';
import {
  actionsOf,
  currentUser,
  generateSigningSecret,
  invalid,
  orEmpty,
  type PageHandler,
  requireCallable,
  shortText,
} from '@trustedlogin-node/service';
import { Button, Card, Copyable, Field, Form, Hint, Notice } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { showTeamPage, teamInPath } from '../teams/pages.tsx';
import { saveTeam, type Team } from '../teams/store.ts';
import { DeskSetUp } from './desk-set-up.tsx';
import { saveDeskSecret } from './frames.ts';
import { MAX_LICENSE_FILE_BYTES, parseLicenseFile } from './license-file.ts';
import { countLicenses, replaceLicenses } from './licenses.ts';
import { zendesk, zendeskZip } from './providers/zendesk.ts';
import { callbackUrlOf, PROVIDERS } from './providers.ts';

const pathOf = (team: Team) => `/teams/${team.accountId}/help-desks`;

function HelpDesks({ team, publicUrl, licenses }: { team: Team; publicUrl: string; licenses: number }) {
  const path = pathOf(team);
  return (
    <>
      <Hint>
        A sidebar lists the grants that a ticket’s customer has made: by licence, by reference and by contact
        address.
      </Hint>
      {!publicUrl.startsWith('https:') && (
        <Notice tone="warn">Help desks need HTTPS, and this Connector is at {publicUrl}.</Notice>
      )}
      <Card>
        <ul class="tl-items tl-first-bare">
          {PROVIDERS.map((provider) => (
            <DeskSetUp key={provider.id} {...{ team, path, publicUrl, provider }} />
          ))}
        </ul>
      </Card>
      <Card title="A link for customers who have granted nothing yet">
        <Form action={`${path}/place`}>
          <div class="tl-inline">
            <Field name="namespace" label="Your agent’s namespace" value={team.namespace} />
            <Field name="path" label="Its path, if you changed it" value={team.agentPath} />
            <Button look="plain">Save namespace</Button>
          </div>
        </Form>
      </Card>
      <div class="tl-columns">
        <Card title="Licences from your shop">
          <Form action={`${path}/shop`}>
            <Field
              name="url"
              label="Lookup URL"
              type="url"
              value={team.shop?.url}
              hint={
                'It gets a signed POST of {"emails": […]} and answers {"licenses": […]}. Leave it empty for none.'
              }
            />
            {team.shop && <Copyable id="shop-secret" label="Signing secret" value={team.shop.secret} />}
            <Button look="plain">Save shop</Button>
          </Form>
        </Card>
        <Card title="Licences from a file">
          <Form action={`${path}/licenses`} upload>
            <Field
              name="file"
              label="CSV file"
              type="file"
              accept=".csv,.tsv,.txt"
              hint={`It needs an “email” and a “license key” column, and replaces the ${licenses} stored now.`}
              required
            />
            <details>
              <summary>If its columns have other names</summary>
              <div class="tl-stack">
                <Field name="emailColumn" label="Title of the email column" />
                <Field name="licenseColumn" label="Title of the licence column" />
              </div>
            </details>
            <Button look="plain">Upload licences</Button>
          </Form>
        </Card>
      </div>
    </>
  );
}

export function helpDeskPages(admin: FastifyInstance, connector: Connector): void {
  const helpDesksPage: PageHandler = async (request, reply) => {
    const team = await teamInPath(connector, request);
    const licenses = await countLicenses(connector, team);
    return showTeamPage(
      reply,
      team,
      'Help desks',
      <HelpDesks team={team} publicUrl={connector.settings.publicUrl} licenses={licenses} />,
    );
  };

  const actionsIn = (scope: FastifyInstance) =>
    actionsOf(scope, {
      path: '/teams/:accountId/help-desks',
      page: helpDesksPage,
      subjectOf: (request) => teamInPath(connector, request),
      backTo: pathOf,
    });

  admin.get('/teams/:accountId/help-desks', helpDesksPage);
  actionsIn(admin)('secret', z.object({ provider: z.string() }), async (team, given, request) => {
    const provider = PROVIDERS.find(({ id, asks }) => id === given.provider && !asks);
    if (!provider) throw invalid('That help desk takes no secret of ours.');
    await saveDeskSecret(connector, team, provider, randomHex(20), currentUser(request));
    return 'There is a new secret. Enter it in your help desk.';
  });
  for (const provider of PROVIDERS) {
    if (!provider.asks) continue;
    actionsIn(admin)(provider.id, provider.asks.schema, async (team, secret, request) => {
      await saveDeskSecret(connector, team, provider, secret, currentUser(request));
      return `${provider.name} is set up.`;
    });
  }
  admin.get('/teams/:accountId/help-desks/zendesk.zip', async (request, reply) => {
    const team = await teamInPath(connector, request);
    const { publicUrl } = connector.settings;
    const author = { name: team.name, email: currentUser(request).email, url: publicUrl };
    return reply
      .headers({
        'content-type': 'application/zip',
        'content-disposition': 'attachment; filename="support-access.zip"',
        'cache-control': 'no-store',
      })
      .send(await zendeskZip(callbackUrlOf(publicUrl, zendesk, team.accountId), author));
  });
  actionsIn(admin)(
    'place',
    z.object({ namespace: orEmpty(namespace), path: orEmpty(agentPath) }),
    async ({ accountId }, given, request) => {
      await saveTeam(
        connector,
        { accountId, namespace: given.namespace, agentPath: given.path },
        currentUser(request),
      );
      return 'The namespace is saved.';
    },
  );
  actionsIn(admin)(
    'shop',
    z.object({ url: orEmpty(httpUrl) }),
    async ({ accountId, shop }, { url }, request) => {
      if (url) requireCallable(connector, url, 'url');
      await saveTeam(
        connector,
        {
          accountId,
          shop: url ? { url, secret: shop?.secret ?? generateSigningSecret() } : undefined,
        },
        currentUser(request),
      );
      return 'The shop is saved.';
    },
  );

  admin.register(async (uploads) => {
    await uploads.register(import('@fastify/multipart'), {
      attachFieldsToBody: 'keyValues',
      limits: { fileSize: MAX_LICENSE_FILE_BYTES, files: 1, fields: 4 },
    });
    actionsIn(uploads)(
      'licenses',
      z.object({
        file: z.instanceof(Buffer, { error: 'must be chosen' }),
        emailColumn: orEmpty(shortText),
        licenseColumn: orEmpty(shortText),
      }),
      async (team, { file, emailColumn, licenseColumn }, request) => {
        const licenses = await parseLicenseFile(file, { email: emailColumn, license: licenseColumn });
        await replaceLicenses(connector, team, licenses, currentUser(request));
        return `Licences stored: ${licenses.length}.`;
      },
    );
  });
}
