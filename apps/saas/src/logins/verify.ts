import type { Given } from '@trustedlogin-node/database';
import { sharedStatement } from '@trustedlogin-node/database';
import { cut, LIMITS, networkOf, TICKET, type VisitReport } from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Client, Team } from '../core/team.ts';
import { mayRecord } from '../grants/budget.ts';
import { endingOf, type Grant, lockGrant, unknownGrant } from '../grants/store.ts';
import type { Person } from '../teams/end-orders.ts';
import { isPaused, paused } from '../teams/pause.ts';
import { OR, receiptOf } from './sessions.ts';
import { spendTicket } from './tickets.ts';

type Decision =
  | { refusal: Refusal; reason: string; people?: undefined }
  | { refusal?: undefined; reason?: undefined; people: Person[] };

const namesPass = (ticket: string | undefined) => ticket !== undefined && ticket !== TICKET.form;

async function decide(
  saas: Saas,
  tx: Tx,
  team: Team,
  grant: Grant | undefined,
  ticket?: string,
): Promise<Decision> {
  const now = saas.clock();
  if (!grant) return { refusal: unknownGrant(), reason: 'unknown grant' };
  const ending = endingOf(grant, now);
  if (ending) return { refusal: unknownGrant(), reason: ending };
  if (isPaused(saas, team)) return { refusal: paused(), reason: 'paused' };
  // Spent even where tickets are optional, for the name on it.
  const people = await spendTicket(tx, grant, ticket, now);
  // A pass needs its ticket even where tickets are optional: if that is gone, it was spent or its holder was removed.
  const required = team.ticketsRequired || namesPass(ticket);
  if (people.length > 0 || !required) return { people };
  return {
    refusal: new Refusal(
      403,
      'no_ticket',
      'No login ticket is open. Start the login again from the Connector.',
    ),
    reason: 'no ticket',
  };
}

const markUsed = sharedStatement(
  'grants mark used',
  { id: 'bigint', loginSource: 'text' },
  (tx: Tx, given: Given<{ id: number; loginSource: string }>) =>
    tx
      .updateTable('grants')
      .from(given)
      .set((eb) => ({ used: 1, loginSource: eb.ref('given.loginSource') }))
      .whereRef('grants.id', '=', 'given.id'),
);

const namesOf = (people: Person[] = []) => cut(people.map(({ name }) => name).join(OR), LIMITS.textLength);

/** Decides one login. `name` is empty unless a ticket holds it. */
export async function verifyLogin(
  saas: Saas,
  client: Client,
  secretId: string,
  visit: VisitReport,
  ticket?: string,
): Promise<{ name: string; receipt: string }> {
  const { team, address, hosted } = client;
  const { refusal, people } = await saas.db.write(
    async (tx) => {
      const grant = await lockGrant(tx, team, secretId);
      const decision = await decide(saas, tx, team, grant, ticket);
      // No audit event for an unknown grant, since anyone can invent one.
      if (!grant) return decision;
      // Does this login prove the grant? A grant with notices takes passes, and only its real site learns a pass's
      // ticket. For such a grant no other ticket counts, since a stranger could spend it.
      const provesGrant = Boolean(decision.people?.length) && (namesPass(ticket) || !grant.sendsNotices);
      const loginSource = networkOf(address);
      if (provesGrant && (!grant.used || grant.loginSource !== loginSource))
        await markUsed(tx, { id: grant.id, loginSource });
      if (!provesGrant && !(await mayRecord(saas, tx, grant, client))) return decision;
      const doubt = (decision.people?.length ?? 0) > 1 ? 'the login form does not say which of them' : '';
      await recordEvent(saas, tx, team, {
        type: decision.refusal ? 'login.refused' : 'login.allowed',
        grant: provesGrant ? { ...grant, used: 1 } : grant,
        actor: namesOf(decision.people),
        address: provesGrant || grant.used || hosted ? visit.user_ip : address,
        detail: decision.reason ?? doubt,
      });
      return decision;
    },
    { shared: { subject: secretId } },
  );
  if (refusal) throw refusal;
  return { name: namesOf(people), receipt: receiptOf(team, people) };
}
