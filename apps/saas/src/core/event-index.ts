import type { PageRequest } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { EventType } from './event-types.ts';
import type { SaasTables } from './tables.ts';

export type AuditEvent = Omit<Selectable<SaasTables['events']>, 'shipAt' | 'proved'>;

export interface EventFilter {
  text?: string;
  type?: EventType;
}

/** A second home for audit events, for search. The database stays the record. */
export interface EventIndex {
  /** Whether its last call worked. While this is false, searches go to the database. */
  readonly up: boolean;
  /** Makes sure that it answers and is ready for events. */
  prepare(): Promise<void>;
  /** Gives the ids of the events that it now holds, and why it refused any other. Adding one twice stores it once. */
  add(events: AuditEvent[]): Promise<{ stored: number[]; refusal?: string }>;
  holds(uid: string): Promise<boolean>;
  /** Throws rather than give part of what it holds. */
  search(teamId: number, filter: EventFilter, page: Required<PageRequest>): Promise<AuditEvent[]>;
  /** Each of these two removes one bounded batch. True means that more may be waiting. */
  removeTeam(teamId: number): Promise<boolean>;
  removeBefore(at: number): Promise<boolean>;
  close(): Promise<void>;
}
