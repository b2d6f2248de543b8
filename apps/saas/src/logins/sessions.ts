// Sessions live on customers' sites. The SaaS keeps only the vendor's orders to end them, numbered for each team.

import type { EndSessionsRequest, SessionsReply, SessionsRequest } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import type { Person } from '../teams/end-orders.ts';
import { EVERYONE, orderEnd } from '../teams/end-orders.ts';
import { notePresence } from './presence.ts';

/** Joins the names of people who may each have been the visitor. */
export const OR = ' or ';

/** Keeps a receipt small enough for a header. With more people than this, any order applies. */
const MOST_PEOPLE = 5;

const receipt = z.tuple([z.number(), z.array(z.string())]);

/** The site keeps this with a session. It holds the number of the team's latest end order, and who may have logged in. */
export function receiptOf(team: Team, people: Person[]): string {
  const ids = people.length > MOST_PEOPLE ? [] : people.map(({ id }) => id);
  return Buffer.from(JSON.stringify([team.endOrders, ids])).toString('base64url');
}

function readReceipt(text: string | undefined): z.infer<typeof receipt> | undefined {
  try {
    return receipt.parse(JSON.parse(Buffer.from(text ?? '', 'base64url').toString()));
  } catch {
    return undefined;
  }
}

export async function endSessionsOf(
  saas: Saas,
  team: Team,
  { id, name }: EndSessionsRequest['user'],
  by: Actor,
): Promise<void> {
  await saas.db.write(async (tx) => {
    await orderEnd(tx, team, { id: String(id), name });
    await recordEvent(saas, tx, team, { type: 'sessions.ended', detail: name, ...by });
  });
  saas.teams.clear();
}

/** The secretId is the only credential, so that sessions still end on a site whose API key has been replaced. */
export async function checkSessions(
  saas: Saas,
  secretId: string,
  { sessions }: SessionsRequest,
): Promise<SessionsReply> {
  const { db } = saas;
  const grant = await db.read
    .selectFrom('grants')
    .innerJoin('teams', 'teams.id', 'grants.teamId')
    .select(['grants.id', 'teamId', 'state', 'used', 'sendsNotices', 'present', 'presentAt'])
    .where('secretId', '=', secretId)
    .executeTakeFirst();
  if (!grant || grant.state === 'revoked')
    return { revoked: grant !== undefined, ended: sessions.map(({ id }) => id) };

  const orders = await db.read
    .selectFrom('endOrders')
    .selectAll()
    .where('teamId', '=', grant.teamId)
    .execute();
  const ended = sessions.filter((session) => {
    // A session that an earlier release opened has no receipt, and is matched by its name.
    const [before = 0, ids] = readReceipt(session.receipt) ?? [];
    const concerns = ({ userId, userName }: (typeof orders)[number]) =>
      ids
        ? ids.length === 0 || ids.includes(userId)
        : [session.name, ...session.name.split(OR)].includes(userName);
    return orders.some((order) => order.number > before && (order.userId === EVERYONE || concerns(order)));
  });
  if (grant.used && grant.sendsNotices)
    await notePresence(
      saas,
      grant,
      sessions.filter((session) => !ended.includes(session)),
    );
  return { revoked: false, ended: ended.map(({ id }) => id) };
}
