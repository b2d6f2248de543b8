import { randomUUID } from 'node:crypto';
import type { Columns, Given } from '@trustedlogin-node/database';
import { insertGiven, sharedStatement } from '@trustedlogin-node/database';
import { bit } from '@trustedlogin-node/service';
import type { EventType } from '../core/event-types.ts';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { EventRow, Tx } from '../core/tables.ts';
import { isProved, type Provable, type Team } from '../core/team.ts';
import { countEvent } from './counts.ts';
import { enqueueWebhook } from './webhook-rows.ts';

export interface NewEvent extends Actor {
  type: EventType;
  grant?: Provable & { secretId: string; siteUrl: string };
  detail?: string;
}

const COLUMNS: Columns<EventRow> = {
  uid: 'text',
  teamId: 'bigint',
  type: 'text',
  at: 'bigint',
  secretId: 'text',
  siteUrl: 'text',
  actor: 'text',
  address: 'text',
  detail: 'text',
  proved: 'bigint',
  shipAt: 'bigint',
};

const insertEvent = sharedStatement('events insert', COLUMNS, (tx: Tx, given: Given<EventRow>) =>
  insertGiven(tx, 'events', COLUMNS, given),
);

/** Call it in the transaction of the change, so that neither can exist without the other. */
export async function recordEvent(saas: Saas, tx: Tx, team: Team, event: NewEvent): Promise<void> {
  const row: EventRow = {
    uid: randomUUID(),
    teamId: team.id,
    type: event.type,
    at: saas.clock(),
    secretId: event.grant?.secretId ?? '',
    siteUrl: event.grant?.siteUrl ?? '',
    actor: event.actor ?? '',
    address: event.address ?? '',
    detail: event.detail ?? '',
    proved: bit(event.grant !== undefined && isProved(team, event.grant)),
    // Marked as waiting even without Elasticsearch, so that one added later receives the history.
    shipAt: 0,
  };
  await insertEvent(tx, row);
  await countEvent(tx, row);
  if (team.webhook) await enqueueWebhook(tx, team, row);
}
