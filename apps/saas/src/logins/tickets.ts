import { prepared } from '@trustedlogin-node/database';
import { type EnvelopeRequest, PASS_MS, TICKET } from '@trustedlogin-node/protocol';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Grant } from '../grants/store.ts';
import type { Person } from '../teams/end-orders.ts';

type Ticket = SaasTables['tickets'];

const upsert = prepared((tx: Tx, { grantId, userId, ticketId, userName, candidates, expiresAt }: Ticket) =>
  tx
    .insertInto('tickets')
    .values({ grantId, userId, ticketId, userName, candidates, expiresAt })
    .onConflict((row) => row.columns(['grantId', 'userId', 'ticketId']).doUpdateSet({ userName, expiresAt })),
);

type Open = { grantId: number; now: number };

const removal = (tx: Tx, { grantId, now }: Open) =>
  tx.deleteFrom('tickets').where('grantId', '=', grantId).where('expiresAt', '>', now).returningAll();

const removeAll = prepared(removal, { manyRows: true });

const removeById = prepared(
  (tx: Tx, values: Open & { ticketId: string }) =>
    removal(tx, values).where('ticketId', '=', values.ticketId),
  { manyRows: true },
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
  const open = { grantId: grant.id, now };
  const { rows } = await (named
    ? removeById(tx, { ...open, ticketId: named === TICKET.form ? '' : named })
    : removeAll(tx, open));
  const tickets = rows.toSorted((a, b) => a.expiresAt - b.expiresAt);
  const people = [...new Map(tickets.flatMap(peopleOn).map((person) => [person.id, person])).values()];
  // Nobody knows whose ticket this login used, so the doubt stays with those that are left.
  for (const ticket of tickets.filter(({ userId }) => userId !== tickets.at(-1)?.userId))
    await upsert(tx, { ...ticket, candidates: JSON.stringify(people) });
  return people;
}
