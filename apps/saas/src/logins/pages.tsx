import { listQuery, PAGE_SIZE, SearchedList, sendCsv } from '@trustedlogin-node/service';
import { Address, Hint, isoTime, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Saas } from '../core/saas.ts';
import { teamOf } from '../team-scope/guard.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import { type Attempt, listAttempts } from './attempts.ts';

export function failedLoginPages(scope: FastifyInstance, saas: Saas): void {
  scope.get('/failed-logins', async (request, reply) => {
    const team = teamOf(request);
    const query = listQuery.parse(request.query);
    const { rows, older } = await listAttempts(saas, team, query.q, {
      limit: PAGE_SIZE,
      before: query.before,
    });
    return showTeamPage(
      reply,
      'Failed logins',
      <SearchedList path={teamPath(team, '/failed-logins')} query={query} older={older} exportable>
        <Hint>
          Each row is what a caller with your API key reported about a grant. The SaaS has checked none of it.
        </Hint>
        <Table
          columns={['When', 'Site', 'Reason given', 'From', 'Browser']}
          rows={rows.map((row) => [
            <Time at={row.at} />,
            <Address url={row.siteUrl} />,
            row.reason || row.code,
            row.address,
            row.userAgent,
          ])}
          empty={
            query.q ? 'No failed logins match.' : 'No site has reported a failed login in the last 30 days.'
          }
        />
      </SearchedList>,
    );
  });

  scope.get('/failed-logins.csv', (request, reply) =>
    sendCsv<Attempt>(
      reply,
      'failed-logins',
      {
        Time: (row) => isoTime(row.at),
        Site: (row) => row.siteUrl,
        Code: (row) => row.code,
        Reason: (row) => row.reason,
        Address: (row) => row.address,
        Browser: (row) => row.userAgent,
        'Attempt id': (row) => row.attemptId,
        Proof: () => 'unproved',
      },
      (page) => listAttempts(saas, teamOf(request), listQuery.parse(request.query).q, page),
    ),
  );
}
