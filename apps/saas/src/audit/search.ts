import { messageOf } from '@trustedlogin-node/protocol';
import {
  containsText,
  NEWEST,
  type Page,
  type PageRequest,
  pageOf,
  searchWindow,
} from '@trustedlogin-node/service';
import type { AuditEvent, EventFilter } from '../core/event-index.ts';
import type { EventType } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';

export const SEARCHED_COLUMNS = ['type', 'secretId', 'siteUrl', 'actor', 'address', 'detail'] as const;
export const EVENT_COLUMNS = ['id', 'uid', 'teamId', 'at', ...SEARCHED_COLUMNS] as const;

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
