import { randomUUID } from 'node:crypto';
import { prepared } from '@trustedlogin-node/database';
import type { Insertable } from 'kysely';
import type { Saas } from '../saas.ts';
import type { SaasTables, Tx } from '../tables.ts';
import type { Team } from '../teams/store.ts';
import { enqueueWebhook } from '../webhooks/deliver.ts';
import { countEvent } from './counts.ts';
import type { Actor, EventType } from './types.ts';

export interface NewEvent extends Actor {
  type: EventType;
  grant?: { secretId: string; siteUrl: string };
  detail?: string;
}

export type EventRow = Required<Omit<Insertable<SaasTables['events']>, 'id'>>;

const insertEvent = prepared(
  (tx: Tx, { uid, teamId, type, at, secretId, siteUrl, actor, address, detail, shipAt }: EventRow) =>
    tx
      .insertInto('events')
      .values({ uid, teamId, type, at, secretId, siteUrl, actor, address, detail, shipAt }),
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
    // Also with no Elasticsearch, so that one added later receives the history.
    shipAt: 0,
  };
  await insertEvent(tx, row);
  await countEvent(saas, tx, row);
  if (team.webhook) await enqueueWebhook(tx, team, row);
}
