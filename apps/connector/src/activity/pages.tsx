import {
  currentUser,
  listQuery,
  PAGE_SIZE,
  SearchedList,
  sendCsv,
  showPage,
} from '@trustedlogin-node/service';
import { Address, isoTime, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { CustomerNotes, TenantName } from './notes.tsx';
import { type Activity, listActivity, notesOf } from './store.ts';

export function activityPages(signedIn: FastifyInstance, connector: Connector): void {
  signedIn.get('/activity', async (request, reply) => {
    const query = listQuery.parse(request.query);
    const { rows, older } = await listActivity(connector, currentUser(request), query.q, {
      limit: PAGE_SIZE,
      before: query.before,
    });
    return showPage(
      reply,
      'Activity',
      <>
        <h1>Activity</h1>
        <SearchedList path="/activity" query={query} older={older} exportable>
          <Table
            columns={['When', 'Who', 'Site', 'Team', 'Reference', 'Reason', 'Message']}
            rows={rows.map((row) => {
              const notes = notesOf(connector, row);
              return [
                <Time at={row.at} />,
                row.userName,
                <>
                  <Address url={row.siteUrl} />
                  <TenantName tenant={row.tenant} />
                </>,
                row.teamName,
                row.reference,
                row.reason,
                (notes.message || notes.diagnostics) && <CustomerNotes {...notes} />,
              ];
            })}
            empty={query.q ? 'No logins match.' : 'Nobody has opened a site yet.'}
          />
        </SearchedList>
      </>,
    );
  });

  signedIn.get('/activity.csv', (request, reply) =>
    sendCsv<Activity>(
      reply,
      'activity',
      {
        Time: (row) => isoTime(row.at),
        Name: (row) => row.userName,
        Email: (row) => row.userEmail,
        Site: (row) => row.siteUrl,
        Team: (row) => row.teamName,
        Reference: (row) => row.reference,
        Reason: (row) => row.reason,
        Tenant: (row) => row.tenant,
      },
      (page) => listActivity(connector, currentUser(request), listQuery.parse(request.query).q, page),
    ),
  );
}
