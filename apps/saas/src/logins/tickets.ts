import { prepared } from '@trustedlogin-node/database';
import { type EnvelopeRequest, MINUTE_MS } from '@trustedlogin-node/protocol';
import type { Grant } from '../grants/store.ts';
import type { SaasTables, Tx } from '../tables.ts';

const TICKET_MS = 10 * MINUTE_MS;

const upsert = prepared((tx: Tx, { grantId, userId, userName, expiresAt }: SaasTables['tickets']) =>
  tx
    .insertInto('tickets')
    .values({ grantId, userId, userName, expiresAt })
    .onConflict((row) => row.columns(['grantId', 'userId']).doUpdateSet({ userName, expiresAt })),
);

const removeNewest = prepared((tx: Tx, { grantId, now }: { grantId: number; now: number }) =>
  tx
    .deleteFrom('tickets')
    .where('grantId', '=', grantId)
    .where(
      'userId',
      '=',
      tx
        .selectFrom('tickets')
        .select('userId')
        .where('grantId', '=', grantId)
        .where('expiresAt', '>', now)
        .orderBy('expiresAt', 'desc')
        .limit(1),
    )
    .returning('userName'),
);

/** One ticket for each grant and support user: a second fetch renews it. */
export async function openTicket(
  tx: Tx,
  grant: Grant,
  user: EnvelopeRequest['user'],
  now: number,
): Promise<void> {
  await upsert(tx, {
    grantId: grant.id,
    userId: String(user.id),
    userName: user.name,
    expiresAt: now + TICKET_MS,
  });
}

/** Gives the name on the ticket. A login follows its fetch at once, so the newest ticket is the visitor's. */
export async function spendTicket(tx: Tx, grant: Grant, now: number): Promise<string | undefined> {
  return (await removeNewest(tx, { grantId: grant.id, now })).rows[0]?.userName;
}
