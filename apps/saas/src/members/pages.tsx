import {
  currentUser,
  email,
  goTo,
  Invitations,
  listInvitations,
  type PageHandler,
  showInvitation,
  submit,
  withdrawInvitations,
} from '@trustedlogin-node/service';
import { Button, Card, Field, Form, Row, Select, Table } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { asOwner } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { memberRole } from '../team-scope/membership.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import { changeMember, inviteMember, listMembers } from './members.ts';

const ROLES: [string, string][] = [
  ['member', 'Member: reads and revokes'],
  ['owner', 'Owner: also changes the team'],
];

export function memberPages(scope: FastifyInstance, saas: Saas): void {
  const membersPage: PageHandler = async (request, reply) => {
    const team = teamOf(request);
    const path = teamPath(team, '/members');
    const members = await listMembers(saas.db.read, team);
    const invitations = (await listInvitations(saas)).filter(({ terms }) => terms.team?.id === team.id);
    return showTeamPage(
      reply,
      'Members',
      <>
        <Card>
          <Table
            columns={['Name', 'Email', 'Role', 'Actions']}
            rows={members.map(({ userId, name, email, role }) => {
              const other = role === 'owner' ? 'member' : 'owner';
              return [
                name,
                email,
                role,
                <Row>
                  <Form action={`${path}/change`} hidden={{ userId, role: other }}>
                    <Button look="plain">Make {other}</Button>
                  </Form>
                  <Form action={`${path}/change`} hidden={{ userId }}>
                    <Button look="danger">Remove</Button>
                  </Form>
                </Row>,
              ];
            })}
            empty=""
          />
        </Card>
        <Card title="Invite someone">
          <Form action={`${path}/invite`}>
            <div class="tl-inline">
              <Field name="email" label="Email" type="email" required />
              <Select name="role" label="Role" options={ROLES} />
              <Button>Make invitation</Button>
            </div>
          </Form>
          <Invitations invitations={invitations} withdrawAt={`${path}/withdraw`} />
        </Card>
      </>,
    );
  };

  scope.get('/members', membersPage);
  scope.post(
    '/members/invite',
    submit(z.object({ email, role: memberRole }), membersPage, async (input, request, reply) => {
      const team = teamOf(request);
      const link = await inviteMember(saas, team, input, actorOf(request));
      return showInvitation(reply, input.email, link, teamPath(team, '/members'));
    }),
  );
  scope.post(
    '/members/withdraw',
    submit(z.object({ id: z.string() }), membersPage, async (input, request, reply) => {
      const team = teamOf(request);
      await withdrawInvitations(
        saas,
        asOwner(team, actorOf(request)),
        ({ id, terms }) => id === input.id && terms.team?.id === team.id,
      );
      return goTo(reply, teamPath(team, '/members'), 'The invitation is withdrawn.');
    }),
  );
  scope.post(
    '/members/change',
    submit(
      z.object({ userId: z.coerce.number().int(), role: memberRole.optional() }),
      membersPage,
      async ({ userId, role }, request, reply) => {
        const team = teamOf(request);
        await changeMember(saas, team, userId, role, actorOf(request));
        return goTo(
          reply,
          userId === currentUser(request).id ? '/' : teamPath(team, '/members'),
          'The members are changed.',
        );
      },
    ),
  );
}
