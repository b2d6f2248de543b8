import { actionsOf, noFields, type PageHandler, submit } from '@trustedlogin-node/service';
import { Button, Card, Checkbox, Copyable, Field, Form, Hint, Link, Notice } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import {
  hostBudget,
  hostBudgetOf,
  makeHostKey,
  removeHostKey,
  replaceHostKey,
  retireHostKey,
  setHostBudget,
} from '../teams/host-key.ts';

const PATH = '/host-key';

const actionOf = (team: Team, name: string) => teamPath(team, `${PATH}/${name}`);

function NextStep({ team }: { team: Team }) {
  if (!team.hostKeyHash)
    return (
      <Form action={actionOf(team, 'make')}>
        <p>This team has no host key.</p>
        <Button>Make a host key</Button>
      </Form>
    );
  if (!team.oldHostKeyHash)
    return (
      <Form action={actionOf(team, 'replace')}>
        <p>This team has a host key. If you replace it, both work until you retire the old one.</p>
        <Button look="plain">Replace the key</Button>
      </Form>
    );
  return (
    <>
      <Notice tone="warn" title="Two keys work.">
        Retire the old one once every host has the new one. If you did not save the new one, retire that.
      </Notice>
      <div class="tl-row">
        <Form action={actionOf(team, 'retire')} hidden={{ which: 'old' }}>
          <Button>Retire the old key</Button>
        </Form>
        <Form action={actionOf(team, 'retire')} hidden={{ which: 'new' }}>
          <Button look="plain">Retire the new key</Button>
        </Form>
      </div>
    </>
  );
}

function Budget({ team, counted }: { team: Team; counted: boolean }) {
  const { calls, megabytes, share } = hostBudgetOf(team);
  const number = { inputMode: 'numeric', autocomplete: 'off', required: true } as const;
  return (
    <Card title="Budget">
      {!counted && (
        <Notice tone="info">The operator has turned rate limits off, so nothing is counted.</Notice>
      )}
      <Form action={actionOf(team, 'budget')}>
        <Field
          name="calls"
          label="Calls a minute"
          value={String(calls)}
          hint="Granting, logging in, revoking and each kind of report are counted apart."
          {...number}
        />
        <Field name="megabytes" label="Megabytes stored an hour" value={String(megabytes)} {...number} />
        <Field
          name="share"
          label="One tenant’s share, in percent"
          value={String(share)}
          hint="Beyond it, only that tenant is refused. A site without tenants counts as one."
          {...number}
        />
        <Button look="plain">Save budget</Button>
      </Form>
    </Card>
  );
}

const Removal = ({ team }: { team: Team }) => (
  <Card title="Remove the key">
    <Form action={actionOf(team, 'remove')}>
      <Hint>
        A host that still sends it can no longer grant or log support in. Its grants stay, but the key no
        longer proves them, so do this if it has leaked.
      </Hint>
      <Checkbox name="confirm" label="I will take the key out of my hosts" required />
      <Button look="danger">Remove the key</Button>
    </Form>
  </Card>
);

/** The only time that it is shown. */
const NewKey = ({ team, value }: { team: Team; value: string }) => (
  <>
    <Notice tone="warn" title="Save this now.">
      It is not shown again.
    </Notice>
    <Card>
      <Copyable id="host-key" label="Host key (secret: for your own servers only)" value={value} />
      <p>
        Give it to the agent as the option <code>hostKey</code>.
      </p>
    </Card>
    <Link to={teamPath(team, PATH)} button="primary">
      I have saved the key
    </Link>
  </>
);

export function hostKeyPages(scope: FastifyInstance, saas: Saas): void {
  const page: PageHandler = async (request, reply) => {
    const team = teamOf(request);
    return showTeamPage(
      reply,
      'Host key',
      <>
        <Card title="Host key">
          <Hint>
            A secret for sites that you run yourself, such as one deployment with many tenants. Their calls
            have the budget below in place of the limits for each address, and their grants count as proved.
            Never ship it to customers.
          </Hint>
          <NextStep team={team} />
        </Card>
        <Budget team={team} counted={saas.settings.rateLimit} />
        {team.hostKeyHash && <Removal team={team} />}
      </>,
    );
  };
  const action = actionsOf(scope, {
    path: PATH,
    page,
    subjectOf: teamOf,
    backTo: (team) => teamPath(team, PATH),
  });

  scope.get(PATH, page);
  for (const [name, issue] of Object.entries({ make: makeHostKey, replace: replaceHostKey }))
    scope.post(
      `${PATH}/${name}`,
      submit(noFields, page, async (_input, request, reply) => {
        const team = teamOf(request);
        const value = await issue(saas, team, actorOf(request));
        return showTeamPage(reply, 'Host key', <NewKey team={team} value={value} />);
      }),
    );
  action('retire', z.object({ which: z.enum(['old', 'new']) }), async (team, { which }, request) => {
    await retireHostKey(saas, team, which, actorOf(request));
    return `The ${which} key is retired.`;
  });
  action('remove', z.object({ confirm: z.string() }), async (team, _input, request) => {
    await removeHostKey(saas, team, actorOf(request));
    return 'The host key is removed.';
  });
  action('budget', hostBudget, async (team, budget, request) => {
    await setHostBudget(saas, team, budget, actorOf(request));
    return 'The budget is saved.';
  });
}
