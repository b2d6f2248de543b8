import { listQuery, PAGE_SIZE, SearchedList, sendCsv } from '@trustedlogin-node/service';
import { Address, Badge, Hint, isoTime, Select, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { EVENT_LABELS, type EventType } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import { teamOf } from '../team-scope/guard.ts';
import { showTeamPage, teamPath } from '../team-scope/page.tsx';
import { isUnproved } from './facts.ts';
import { type ListedEvent, listEvents, searchEvents } from './search.ts';

const auditQuery = listQuery.extend({
  type: z
    .enum(Object.keys(EVENT_LABELS) as EventType[])
    .optional()
    .catch(undefined),
});

export function auditPages(scope: FastifyInstance, saas: Saas): void {
  scope.get('/audit', async (request, reply) => {
    const team = teamOf(request);
    const query = auditQuery.parse(request.query);
    const { q: text, type, before } = query;
    const page = await searchEvents(saas, team, { text, type }, { limit: PAGE_SIZE, before });
    const types = (
      <Select
        name="type"
        label="Event"
        value={type}
        options={[['', 'All'], ...Object.entries(EVENT_LABELS)]}
      />
    );
    return showTeamPage(
      reply,
      'Audit',
      <SearchedList
        path={teamPath(team, '/audit')}
        query={query}
        older={page.older}
        filters={types}
        exportable
      >
        <Hint>
          Anyone with your API key can make a grant for any address, so a grant’s events are unproved until
          its site has confirmed a login, unless it was made with your host key.
        </Hint>
        <Table
          columns={['When', 'Event', 'Site', 'Who', 'Detail']}
          rows={page.rows.map((event) => [
            <Time at={event.at} />,
            <span class="tl-whole">{EVENT_LABELS[event.type]}</span>,
            event.siteUrl && (
              <>
                <Address url={event.siteUrl} /> {isUnproved(event) && <Badge tone="warn">Unproved</Badge>}
              </>
            ),
            event.actor || event.address,
            event.detail,
          ])}
          empty="No events match."
        />
      </SearchedList>,
    );
  });

  scope.get('/audit.csv', (request, reply) => {
    const { q: text, type } = auditQuery.parse(request.query);
    return sendCsv<ListedEvent>(
      reply,
      'audit',
      {
        Time: (event) => isoTime(event.at),
        Event: (event) => event.type,
        Site: (event) => event.siteUrl,
        Who: (event) => event.actor,
        Address: (event) => event.address,
        Detail: (event) => event.detail,
        'Secret id': (event) => event.secretId,
        'Event id': (event) => event.uid,
        Proof: (event) => event.siteUrl && (event.proved ? 'proved' : 'unproved'),
      },
      (page) => listEvents(saas, teamOf(request), { text, type }, page),
    );
  });
}
