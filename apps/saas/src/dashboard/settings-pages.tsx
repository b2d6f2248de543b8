import { connectRequest, teamKey } from '@trustedlogin-node/protocol';
import {
  actionsOf,
  checkbox,
  goTo,
  invalid,
  noFields,
  orEmpty,
  type PageHandler,
  submit,
  takesPasskeys,
} from '@trustedlogin-node/service';
import { Button, Card, Checkbox, Field, Form, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { deleteTeam } from '../deletion/delete-team.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { OPEN_SESSIONS_END, showTeamPage, teamPath } from '../team-scope/page.tsx';
import { apiKeyHashOf } from '../teams/credentials.ts';
import { isPaused, pauseTeam, resumeTeam } from '../teams/pause.ts';
import { rotateKeys, setEndpoint, setPasskeysRequired, setTickets } from '../teams/teams.ts';
import { showKeys } from './keys-page.tsx';

function Settings({ team, paused, passkeys }: { team: Team; paused: boolean; passkeys: boolean }) {
  const action = (name: string) => teamPath(team, `/settings/${name}`);
  return (
    <>
      <div class="tl-columns">
        <Card title="Pause Mode">
          <Hint>
            Stops every lookup and login at once. {OPEN_SESSIONS_END} It also starts by itself, for 20
            minutes, when three sites that support has logged in to report brute force; that ends no session.
            Tenants and sites with your host key do not count.
          </Hint>
          <Form action={action(paused ? 'resume' : 'pause')}>
            <Button look={paused ? 'primary' : 'plain'}>{paused ? 'Resume logins' : 'Pause logins'}</Button>
          </Form>
        </Card>
        <Card title="Login tickets">
          <Form action={action('tickets')}>
            <Checkbox
              name="on"
              label="Each login needs a fresh start from the Connector"
              hint="Without this, a captured login form works again until its grant ends."
              checked={team.ticketsRequired === 1}
            />
            <Button look="plain">Save tickets</Button>
          </Form>
        </Card>
      </div>
      {passkeys && (
        <Card title="Passkeys">
          <Form action={action('passkeys')}>
            <Checkbox
              name="on"
              label="Every member must sign in with a passkey"
              hint="Anyone without one must add it before their next page. Codes no longer count, so a lost passkey takes the operator to reset."
              checked={team.passkeysRequired === 1}
            />
            <Button look="plain">Save passkeys</Button>
          </Form>
        </Card>
      )}
      <Card title="Connector endpoint">
        <Form action={action('endpoint')}>
          <Field
            name="endpoint"
            label="Endpoint"
            type="url"
            value={team.endpoint ?? undefined}
            hint="Only the Connector here can fetch envelopes. It ends in /wp-json/. If it is empty, the next Connector to connect sets it."
          />
          <Button look="plain">Save endpoint</Button>
        </Form>
      </Card>
      <div class="tl-columns">
        <Card title="Rotate keys">
          <Form action={action('keys')}>
            <Field
              name="apiKey"
              label="API key to keep (optional)"
              autocomplete="off"
              hint="Enter the present one to replace only the private key. Otherwise every site that has it can no longer grant, log in or revoke until it gets the new one."
            />
            <Checkbox name="confirm" label="I will enter the new keys in my Connector" required />
            <Button look="danger">Rotate keys</Button>
          </Form>
        </Card>
        <Card title="Delete team">
          <Form action={action('delete')}>
            <Field
              name="name"
              label="Type the team’s name"
              autocomplete="off"
              hint="Its grants, envelopes and audit events are destroyed. This cannot be undone."
              required
            />
            <Button look="danger">Delete team</Button>
          </Form>
        </Card>
      </div>
    </>
  );
}

export function settingsPages(scope: FastifyInstance, saas: Saas): void {
  const settingsPage: PageHandler = async (request, reply) =>
    showTeamPage(
      reply,
      'Settings',
      <Settings
        team={teamOf(request)}
        paused={isPaused(saas, teamOf(request))}
        passkeys={takesPasskeys(saas)}
      />,
    );

  const setting = actionsOf(scope, {
    path: '/settings',
    page: settingsPage,
    subjectOf: teamOf,
    backTo: (team) => teamPath(team, '/settings'),
  });

  scope.get('/settings', settingsPage);
  setting('pause', noFields, async (team, _input, request) => {
    await pauseTeam(saas, team, actorOf(request));
    return 'Logins are paused.';
  });
  setting('resume', noFields, async (team, _input, request) => {
    await resumeTeam(saas, team, actorOf(request));
    return 'Logins are resumed.';
  });
  setting('passkeys', z.object({ on: checkbox }), async (team, { on }, request) => {
    if (on && !takesPasskeys(saas)) throw invalid('Passkeys need a host name in TL_PUBLIC_URL, with HTTPS.');
    await setPasskeysRequired(saas, team, on, actorOf(request));
    return 'The passkey setting is saved.';
  });
  setting('tickets', z.object({ on: checkbox }), async (team, { on }, request) => {
    await setTickets(saas, team, on, actorOf(request));
    return 'The ticket setting is saved.';
  });
  setting(
    'endpoint',
    z.object({ endpoint: orEmpty(connectRequest.shape.api_endpoint) }),
    async (team, { endpoint }, request) => {
      await setEndpoint(saas, team, endpoint ?? null, actorOf(request));
      return 'The endpoint is saved.';
    },
  );

  scope.post(
    '/settings/keys',
    submit(
      z.object({ apiKey: orEmpty(teamKey), confirm: z.string() }),
      settingsPage,
      async ({ apiKey }, request, reply) => {
        const team = teamOf(request);
        // A typing mistake here would cut off every customer's site.
        if (apiKey && apiKeyHashOf(saas, apiKey) !== team.apiKeyHash)
          throw invalid('That is not this team’s present API key.', 'apiKey');
        return showKeys(
          reply,
          team.name,
          await rotateKeys(saas, team, { publicKey: apiKey }, actorOf(request)),
        );
      },
    ),
  );
  scope.post(
    '/settings/delete',
    submit(z.object({ name: z.string().trim() }), settingsPage, async ({ name }, request, reply) => {
      const team = teamOf(request);
      if (name !== team.name) throw invalid('That is not this team’s name, so nothing was deleted.', 'name');
      await deleteTeam(saas, team, actorOf(request));
      return goTo(reply, '/', `${team.name} is deleted.`);
    }),
  );
}
