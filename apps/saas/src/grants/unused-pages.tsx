import type { PageHandler } from '@trustedlogin-node/service';
import { actionsOf, listQuery, SearchedList } from '@trustedlogin-node/service';
import { Address, Button, Form, Hint, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { actorOf, teamOf } from '../team-scope/guard.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import { clearUnused, unusedBySource } from './unused.ts';
export function unusedGrantPages(scope: FastifyInstance, saas: Saas): void {
  const unusedPage: PageHandler = async (request, reply) => {
    const team = teamOf(request);
    const path = teamPath(team, '/grants/unused');
    const { q } = listQuery.parse(request.query);
    const groups = await unusedBySource(saas, team, q);
    return showTeamPage(
      reply,
      'Grants',
      <>
        <div>
          <h2>Unused grants</h2>
          <Hint>
            Nobody has logged in with these, and no host key vouches for them. Anyone with your API key can
            make one, so many from one network are likely junk. A customer whose grant is cleared must revoke
            and grant again; search to narrow what is cleared.
          </Hint>
        </div>
        <SearchedList path={path} query={{ q }}>
          <Table
            columns={['Made from', 'Grants', 'Size', 'For example', 'Newest', 'Action']}
            rows={groups.map(({ source, count, bytes, upTo, newestAt, sample }) => [
              source || 'Unknown',
              count.toLocaleString('en'),
              `${Math.ceil(Number(bytes) / 1024).toLocaleString('en')} KB`,
              <Address url={sample} />,
              <Time at={newestAt} />,
              <Form action={`${path}/clear`} hidden={{ source, q, upTo }}>
                <Button look="danger">Clear {count.toLocaleString('en')}</Button>
              </Form>,
            ])}
            empty={q ? 'No unused grants match.' : 'There are no unused grants.'}
          />
        </SearchedList>
      </>,
    );
  };

  const action = actionsOf(scope, {
    path: '/grants/unused',
    page: unusedPage,
    subjectOf: teamOf,
    backTo: (team) => teamPath(team, '/grants/unused'),
  });

  scope.get('/grants/unused', unusedPage);
  action(
    'clear',
    z.object({ source: z.string(), q: z.string(), upTo: z.coerce.number().int() }),
    async (team, { q, ...filter }, request) =>
      `Grants cleared: ${await clearUnused(saas, team, { ...filter, text: q }, actorOf(request))}.`,
  );
}
