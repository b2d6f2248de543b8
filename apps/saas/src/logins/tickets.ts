import type { Columns, Given } from '@trustedlogin-node/database';
import { insertGiven, sharedStatement } from '@trustedlogin-node/database';
import { type EnvelopeRequest, PASS_MS, TICKET } from '@trustedlogin-node/protocol';
import { sql } from 'kysely';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Grant } from '../grants/store.ts';
import type { Person } from '../teams/end-orders.ts';

type Ticket = SaasTables['tickets'];

const COLUMNS: Columns<Ticket> = {
  grantId: 'bigint',
  userId: 'text',
  ticketId: 'text',
  userName: 'text',
  candidates: 'text',
  expiresAt: 'bigint',
};

const upsert = sharedStatement('tickets upsert', COLUMNS, (tx: Tx, given: Given<Ticket>) =>
  insertGiven(tx, 'tickets', COLUMNS, given).onConflict((row) =>
    row.columns(['grantId', 'userId', 'ticketId']).doUpdateSet((eb) => ({
      userName: eb.ref('excluded.userName'),
      expiresAt: eb.ref('excluded.expiresAt'),
    })),
  ),
);

/** Without a `ticketId`, all of the grant's. */
const remove = sharedStatement(
  'tickets remove',
  { grantId: 'bigint', ticketId: 'text' },
  (tx: Tx, given: Given<{ grantId: number; ticketId: string | null }>) =>
    tx
      .deleteFrom('tickets')
      .where('grantId', 'in', tx.selectFrom(given).select('given.grantId'))
      .where(
        sql<boolean>`(grant_id in (select grant_id from ${given} where ticket_id is null) or (grant_id, ticket_id) in (select * from ${given}))`,
      )
      .returningAll(),
  'grantId',
);

/** A Connector that names no ticket has one for each support user, which a second fetch renews. */
export async function openTicket(
  tx: Tx,
  grant: Grant,
  user: EnvelopeRequest['user'],
  ticketId: string | undefined,
  now: number,
): Promise<void> {
  await upsert(tx, {
    grantId: grant.id,
    userId: String(user.id),
    ticketId: ticketId ?? '',
    userName: user.name,
    candidates: null,
    expiresAt: now + PASS_MS,
  });
}

const peopleOn = ({ candidates, userId, userName }: Ticket): Person[] =>
  candidates ? (JSON.parse(candidates) as Person[]) : [{ id: userId, name: userName }];

/**
 * Spends the ticket that the site names, and gives everyone who may be the visitor: nobody if none is open.
 * A login form does not say whose it is, so with several people's tickets open, that is all of them.
 */
export async function spendTicket(
  tx: Tx,
  grant: Grant,
  named: string | undefined,
  now: number,
): Promise<Person[]> {
  const removed = await remove(tx, {
    grantId: grant.id,
    ticketId: named === TICKET.form ? '' : (named ?? null),
  });
  const tickets = removed
    .filter(({ expiresAt }) => expiresAt > now)
    .sort((a, b) => a.expiresAt - b.expiresAt);
  const people = [...new Map(tickets.flatMap(peopleOn).map((person) => [person.id, person])).values()];
  // Nobody knows whose ticket this login used. So one person's is spent, and the rest go back as possibly anyone's.
  for (const ticket of tickets.filter(({ userId }) => userId !== tickets.at(-1)?.userId))
    await upsert(tx, { ...ticket, candidates: JSON.stringify(people) });
  return people;
}
