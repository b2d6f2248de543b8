import multipart from '@fastify/multipart';
import { httpUrl } from '@trustedlogin-node/protocol';
import {
  actionsOf,
  generateSigningSecret,
  orEmpty,
  type PageHandler,
  requireCallable,
  shortText,
} from '@trustedlogin-node/service';
import { Button, Card, Copyable, Field, Form, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import type { Connector } from '../core/connector.ts';
import { showTeamPage, teamInPath } from '../teams/pages.tsx';
import { generateHelpDeskSecret, saveTeams, type Team } from '../teams/store.ts';
import { MAX_LICENSE_FILE_BYTES, parseLicenseFile } from './license-file.ts';
import { countLicenses, replaceLicenses } from './licenses.ts';
import { callbackUrlOf, PROVIDERS } from './providers.ts';

const pathOf = (team: Team) => `/teams/${team.accountId}/help-desks`;

function HelpDesks({ team, publicUrl, licenses }: { team: Team; publicUrl: string; licenses: number }) {
  const path = pathOf(team);
  return (
    <>
      <Hint>
        A sidebar in your help desk lists a login link for each grant made with one of the customer’s licence
        keys.
      </Hint>
      {PROVIDERS.map((provider) => {
        const secret = team.helpDeskSecrets[provider.id];
        return (
          <Card key={provider.id} title={provider.name}>
            <Copyable
              id={`${provider.id}-url`}
              label="Callback URL"
              value={callbackUrlOf(publicUrl, provider, team.accountId)}
            />
            {secret && <Copyable id={`${provider.id}-secret`} label="Secret" value={secret} />}
            <Form action={`${path}/secret`} hidden={{ provider: provider.id }}>
              <Button look="plain">{`${secret ? 'Replace the' : 'Make a'} ${provider.name} secret`}</Button>
            </Form>
          </Card>
        );
      })}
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
  actionsIn(admin)(
    'secret',
    z.object({ provider: z.enum(PROVIDERS.map(({ id }) => id)) }),
    async ({ accountId }, { provider }) => {
      await saveTeams(connector, { accountId, helpDeskSecrets: { [provider]: generateHelpDeskSecret() } });
      return 'There is a new secret. Enter it in your help desk.';
    },
  );
  actionsIn(admin)('shop', z.object({ url: orEmpty(httpUrl) }), async ({ accountId, shop }, { url }) => {
    if (url) requireCallable(connector, url, 'url');
    await saveTeams(connector, {
      accountId,
      shop: url ? { url, secret: shop?.secret ?? generateSigningSecret() } : undefined,
    });
    return 'The shop is saved.';
  });

  admin.register(async (uploads) => {
    await uploads.register(multipart, {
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
      async (team, { file, emailColumn, licenseColumn }) => {
        const licenses = await parseLicenseFile(file, { email: emailColumn, license: licenseColumn });
        await replaceLicenses(connector, team, licenses);
        return `Licences stored: ${licenses.length}.`;
      },
    );
  });
}
