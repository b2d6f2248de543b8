import { messageOf } from '@trustedlogin-node/protocol';
import {
  bit,
  containsText,
  NEWEST,
  type Page,
  type PageRequest,
  pageOf,
  searchWindow,
} from '@trustedlogin-node/service';
import type { SelectQueryBuilder } from 'kysely';
import type { AuditEvent, EventFilter, EventIndex } from '../core/event-index.ts';
import type { EventType } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import type { SaasTables } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { holdsWhatItConfirmed, waitingEvents } from './gaps.ts';

export const SEARCHED_COLUMNS = ['type', 'secretId', 'siteUrl', 'actor', 'address', 'detail'] as const;
export const EVENT_COLUMNS = ['id', 'uid', 'teamId', 'at', ...SEARCHED_COLUMNS] as const;

export type ListedEvent = AuditEvent & Pick<SaasTables['events'], 'proved'>;

const matching = (events: SelectQueryBuilder<SaasTables, 'events', object>, { text, type }: EventFilter) =>
  events
    .select([...EVENT_COLUMNS, 'proved'])
    .$if(Boolean(type), (query) => query.where('type', '=', type as EventType))
    .$if(Boolean(text), (query) => query.where(containsText(SEARCHED_COLUMNS, text ?? '')));

/** A team's events from the database, newest first. */
export function listEvents(
  { db }: Saas,
  team: Team,
  filter: EventFilter,
  page: PageRequest,
): Promise<Page<ListedEvent>> {
  const ofTeam = db.read.selectFrom('events').where('teamId', '=', team.id);
  return searchWindow(ofTeam, page, Boolean(filter.text || filter.type), (window) =>
    matching(window, filter).execute(),
  );
}

/** How many rows the database adds to a search of the index. */
const TOP_UP = 1000;

/** Adds `proved` from the database. The index lacks it, because one made by an earlier release refuses new fields. */
async function withProof({ db }: Saas, events: AuditEvent[]): Promise<ListedEvent[]> {
  if (events.length === 0) return [];
  const rows = await db.read
    .selectFrom('events')
    .select('uid')
    .where(
      'id',
      'in',
      events.map(({ id }) => id),
    )
    .where('proved', '=', 1)
    .execute();
  return events.map((event) => ({ ...event, proved: bit(rows.some(({ uid }) => uid === event.uid)) }));
}

/**
 * Searches the index, and adds from the database the waiting and the newest events, which the index may not show yet.
 * Gives nothing if the index is too far behind.
 */
async function searchIndex(
  saas: Saas,
  index: EventIndex,
  team: Team,
  filter: EventFilter,
  { limit, before = NEWEST }: PageRequest,
): Promise<Page<ListedEvent> | undefined> {
  const waiting = (await waitingEvents(saas).select('id').limit(TOP_UP).execute()).map(({ id }) => id);
  if (waiting.length === TOP_UP || !(await holdsWhatItConfirmed(saas, index))) return undefined;
  const ofTeam = saas.db.read.selectFrom('events').where('teamId', '=', team.id);
  const newest = (await ofTeam.select('id').orderBy('id', 'desc').limit(TOP_UP).execute()).map(
    ({ id }) => id,
  );
  const ids = [...new Set([...waiting, ...newest])].filter((id) => id < before);
  const own = ids.length > 0 ? await matching(ofTeam.where('id', 'in', ids), filter).execute() : [];
  const indexed = await index.search(team.id, filter, { limit: limit + 1, before });
  const all = new Map([...(await withProof(saas, indexed)), ...own].map((event) => [event.id, event]));
  return pageOf(
    [...all.values()].sort((a, b) => b.id - a.id),
    limit,
  );
}

/** Searches text in Elasticsearch while that is up. Both order by id, so paging may switch between them. */
export async function searchEvents(
  saas: Saas,
  team: Team,
  filter: EventFilter,
  page: PageRequest,
): Promise<Page<ListedEvent>> {
  if (filter.text && saas.eventIndex?.up) {
    try {
      const found = await searchIndex(saas, saas.eventIndex, team, filter, page);
      if (found) return found;
    } catch (error) {
      saas.log.warn({ reason: messageOf(error) }, 'searching the database instead');
    }
  }
  return listEvents(saas, team, filter, page);
}
