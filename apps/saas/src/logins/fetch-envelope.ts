import type { FetchedEnvelope } from '@trustedlogin-node/protocol';
import { type Envelope, type EnvelopeRequest, TICKET, withReference } from '@trustedlogin-node/protocol';
import { Refusal, unavailable } from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { loadEnvelope } from '../envelopes/envelopes.ts';
import { endingOf, findGrant, type Grant, lockGrant, unknownGrant } from '../grants/store.ts';
import { isPaused, paused } from '../teams/pause.ts';
import { requireSignature, spendNonce } from '../teams/signed-nonce.ts';
import { openTicket } from './tickets.ts';

async function refusalOfCaller(
  saas: Saas,
  team: Team,
  request: EnvelopeRequest,
): Promise<Refusal | undefined> {
  if (isPaused(saas, team)) return paused();
  try {
    await requireSignature(saas, team, request);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function refusalOfGrant(grant: Grant | undefined, now: number): Refusal | undefined {
  const ending = grant && endingOf(grant, now);
  if (!grant || ending === 'revoked') return unknownGrant();
  return ending && new Refusal(410, 'expired', 'This grant has expired.');
}

/** Runs before the transaction, which must not wait for Vault. It tries twice, as an extension may move the envelope. */
async function readThroughVault(saas: Saas, team: Team, secretId: string): Promise<Envelope | undefined> {
  for (let tries = 0; tries < 2; tries++) {
    const grant = await findGrant(saas.db.read, team, secretId);
    if (!grant?.envelope || endingOf(grant, saas.clock())) return undefined;
    const envelope = await loadEnvelope(saas, team, secretId, grant.envelope);
    if (envelope) return envelope;
  }
  throw unavailable("Vault does not have this grant's envelope.");
}

/** Hands out the signed envelope and, unless the Connector is only looking, opens a login ticket. Refusals are audited too. */
export async function fetchEnvelope(
  saas: Saas,
  team: Team,
  secretId: string,
  request: EnvelopeRequest,
  { address, ticket }: { address: string; ticket?: string },
): Promise<Required<FetchedEnvelope>> {
  const callerRefusal = await refusalOfCaller(saas, team, request);
  const fromVault = saas.vault && !callerRefusal ? await readThroughVault(saas, team, secretId) : undefined;

  const outcome = await saas.db.write(
    async (tx): Promise<Required<FetchedEnvelope> | Refusal> => {
      const now = saas.clock();
      const grant = await lockGrant(tx, team, secretId);
      const event = { grant, actor: request.user.name, address };
      const refusal = callerRefusal ?? (await spendNonce(tx, request, now)) ?? refusalOfGrant(grant, now);
      const stored = refusal || saas.vault ? undefined : grant?.envelope;
      const envelope = stored ? await loadEnvelope(saas, team, secretId, stored) : fromVault;
      if (refusal || !grant || !envelope) {
        const answer = refusal ?? unknownGrant();
        await recordEvent(saas, tx, team, { type: 'envelope.refused', detail: answer.code, ...event });
        return answer;
      }
      const looking = ticket === TICKET.none;
      if (!looking) await openTicket(tx, grant, request.user, ticket, now);
      await recordEvent(saas, tx, team, {
        type: 'envelope.fetched',
        detail: looking ? 'only to look' : '',
        ...event,
      });
      const metaData = withReference(envelope, grant.reference);
      return { envelope: { ...envelope, metaData }, grantedAt: grant.createdAt };
    },
    { shared: { subject: secretId } },
  );
  // Thrown only now, so that the spent nonce and the event are committed.
  if (outcome instanceof Refusal) throw outcome;
  const { envelope, grantedAt } = outcome;
  return { envelope: { ...envelope, signature: await saas.signEnvelope(envelope) }, grantedAt };
}
