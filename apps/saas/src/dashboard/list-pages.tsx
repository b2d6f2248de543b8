import { currentUser, type PageHandler, shortText, showPage, submit } from '@trustedlogin-node/service';
import { Badge, Button, Card, Field, Form, Link, Table } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { actorOf } from '../team-scope/guard.ts';
import { listMemberships } from '../team-scope/membership.ts';
import { teamPath } from '../team-scope/page.tsx';
import { isPaused } from '../teams/pause.ts';
import { createTeam } from '../teams/teams.ts';
import { showKeys } from './keys-page.tsx';

export function teamListPages(scope: FastifyInstance, saas: Saas): void {
  const statusOf = (team: Team) => {
    if (isPaused(saas, team)) return <Badge tone="warn">Paused</Badge>;
    return team.endpoint ? <Badge tone="good">Active</Badge> : <Badge tone="info">No Connector yet</Badge>;
  };

  const teamsPage: PageHandler = async (request, reply) => {
    const teams = await listMemberships(saas, currentUser(request));
    return showPage(
      reply,
      'Teams',
      <>
        <h1>Teams</h1>
        <Card>
          <Table
            columns={['Team', 'Account id', 'Your role', 'Status']}
            rows={teams.map((team) => [
              <Link to={teamPath(team)}>{team.name}</Link>,
              team.accountId,
              team.role,
              statusOf(team),
            ])}
            empty="You are in no team yet. Create one, or ask an owner to invite you."
          />
        </Card>
        <Card title="New team">
          <Form action="/teams">
            <div class="tl-inline">
              <Field name="name" label="Team name" required />
              <Button>Create team</Button>
            </div>
          </Form>
        </Card>
      </>,
    );
  };

  scope.get('/', teamsPage);
  scope.post(
    '/teams',
    submit(z.object({ name: shortText }), teamsPage, async ({ name }, request, reply) => {
      const keys = await createTeam(saas, { name, ownerId: currentUser(request).id }, actorOf(request));
      return showKeys(reply, name, keys);
    }),
  );
}
