import { isoTime } from '@trustedlogin-node/ui';
import type { EventType } from '../core/event-types.ts';
import type { EventRow, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { enqueue } from '../outbox/outbox.ts';
import { factsOf } from './facts.ts';
export const WEBHOOK_EVENTS: EventType[] = [
  'grant.created',
  'grant.extended',
  'grant.revoked',
  'grant.expired',
  'login.allowed',
  'login.refused',
  'team.paused',
  'team.resumed',
];

export async function enqueueWebhook(tx: Tx, team: Team, event: EventRow): Promise<void> {
  const { uid, type, at } = event;
  if (!WEBHOOK_EVENTS.includes(type)) return;
  const data = { id: uid, ...factsOf(team, event) };
  await enqueue(tx, {
    kind: 'webhook',
    teamId: team.id,
    payload: JSON.stringify({ type, timestamp: isoTime(at), data }),
    dueAt: at,
  });
}
