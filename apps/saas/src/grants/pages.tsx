import {
  goTo,
  listQuery,
  PAGE_SIZE,
  type PageHandler,
  SearchedList,
  submit,
} from '@trustedlogin-node/service';
import { Address, Badge, Button, Form, Link, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { isHosted } from '../core/team.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { OPEN_SESSIONS_END, showTeamPage, teamPath } from '../team-scope/page.tsx';
import { revokeGrant } from './end.ts';
import { listLiveGrants } from './store.ts';

export function grantPages(scope: FastifyInstance, saas: Saas): void {
  const grantsPage: PageHandler = async (request, reply) => {
    const team = teamOf(request);
    const query = listQuery.parse(request.query);
    const { rows, older } = await listLiveGrants(saas, team, query.q, {
      limit: PAGE_SIZE,
      before: query.before,
    });
    return showTeamPage(
      reply,
      'Grants',
      <SearchedList path={teamPath(team, '/grants')} query={query} older={older}>
        {team.role === 'owner' && (
          <Link to={teamPath(team, '/grants/unused')}>Find and clear junk grants</Link>
        )}
        <Table
          columns={['Site', 'Reference', 'Granted', 'Ends', 'Used', 'Action']}
          rows={rows.map((grant) => [
            <>
              <Address url={grant.siteUrl} />
              {isHosted(team, grant) && (
                <>
                  {' '}
                  <Badge tone="good">Host key</Badge>
                </>
              )}
            </>,
            grant.reference,
            <Time at={grant.createdAt} />,
            grant.expiresAt === null ? 'When revoked' : <Time at={grant.expiresAt} />,
            grant.used ? 'Yes' : 'Not yet',
            <Form action={teamPath(team, '/grants/revoke')} hidden={{ secretId: grant.secretId }}>
              <Button look="danger" label={`Revoke ${grant.siteUrl}`}>
                Revoke
              </Button>
            </Form>,
          ])}
          empty={query.q ? 'No live grants match.' : 'No customer has granted access at the moment.'}
        />
      </SearchedList>,
    );
  };

  scope.get('/grants', grantsPage);
  scope.post(
    '/grants/revoke',
    submit(z.object({ secretId: z.string() }), grantsPage, async ({ secretId }, request, reply) => {
      const team = teamOf(request);
      await revokeGrant(saas, team, secretId, actorOf(request));
      return goTo(
        reply,
        teamPath(team, '/grants'),
        `The grant is revoked. Nobody can log in with it again. ${OPEN_SESSIONS_END}`,
      );
    }),
  );
}
