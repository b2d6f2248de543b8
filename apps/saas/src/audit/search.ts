import { messageOf } from '@trustedlogin-node/protocol';
import {
  containsText,
  NEWEST,
  type Page,
  type PageRequest,
  pageOf,
  searchWindow,
} from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Saas } from '../saas.ts';
import type { SaasTables } from '../tables.ts';
import type { Team } from '../teams/store.ts';
import type { EventType } from './types.ts';

export type AuditEvent = Omit<Selectable<SaasTables['events']>, 'shipAt'>;

export const SEARCHED_COLUMNS = ['type', 'secretId', 'siteUrl', 'actor', 'address', 'detail'] as const;
export const EVENT_COLUMNS = ['id', 'uid', 'teamId', 'at', ...SEARCHED_COLUMNS] as const;

export interface EventFilter {
  text?: string;
  type?: EventType;
}

/** A team's events from the database, newest first. */
export function listEvents(
  { db }: Saas,
  team: Team,
  { text, type }: EventFilter,
  page: PageRequest,
): Promise<Page<AuditEvent>> {
  const ofTeam = db.read.selectFrom('events').where('teamId', '=', team.id);
  return searchWindow(ofTeam, page, Boolean(text || type), (window) =>
    window
      .select(EVENT_COLUMNS)
      .$if(Boolean(type), (query) => query.where('type', '=', type as EventType))
      .$if(Boolean(text), (query) => query.where(containsText(SEARCHED_COLUMNS, text ?? '')))
      .execute(),
  );
}

/** Searches text in Elasticsearch while that is up. Both order by id, so paging may switch between them. */
export async function searchEvents(
  saas: Saas,
  team: Team,
  filter: EventFilter,
  page: PageRequest,
): Promise<Page<AuditEvent>> {
  const { limit, before = NEWEST } = page;
  if (filter.text && saas.eventIndex?.up) {
    try {
      return pageOf(await saas.eventIndex.search(team.id, filter, { limit: limit + 1, before }), limit);
    } catch (error) {
      saas.log.warn({ reason: messageOf(error) }, 'searching the database instead');
    }
  }
  return listEvents(saas, team, filter, page);
}
