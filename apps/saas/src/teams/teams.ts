import { randomHex } from '@trustedlogin-node/crypto';
import type { TeamCredentials } from '@trustedlogin-node/protocol';
import {
  bit,
  changeRights,
  claimProperty,
  conflict,
  invalid,
  NO_USER,
  setProperty,
} from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { hashesOf } from './credentials.ts';
import { changeTeam, teamById } from './store.ts';

const LAST_ACCOUNT_ID = 'last_account_id';

type GivenKeys = Partial<Omit<TeamCredentials, 'accountId'>>;

function keysFrom({ publicKey = randomHex(16), privateKey = randomHex(32) }: GivenKeys) {
  if (publicKey === privateKey)
    throw invalid('The private key must differ from the API key, which every customer can read.');
  return { publicKey, privateKey };
}

/** Counts on from the highest id ever used, so that a deleted team's id is not handed to another. */
async function takeAccountId(tx: Tx, wanted: number | undefined): Promise<number> {
  const last = Number(await claimProperty(tx, LAST_ACCOUNT_ID, '0'));
  const accountId = wanted ?? last + 1;
  await setProperty(tx, LAST_ACCOUNT_ID, String(Math.max(last, accountId)));
  return accountId;
}

/** Gives the keys, which cannot be read back later. */
export async function createTeam(
  saas: Saas,
  details: GivenKeys & { name: string; accountId?: number; ownerId?: number },
  by: Actor,
): Promise<TeamCredentials> {
  const keys = keysFrom(details);
  const row = {
    name: details.name,
    ...hashesOf(saas, keys.publicKey, keys.privateKey),
    ticketsRequired: bit(true),
    pausedUntil: 0,
    createdAt: saas.clock(),
  };
  return changeRights(saas, { user: by.user }, async (tx) => {
    const accountId = await takeAccountId(tx, details.accountId);
    const team = await tx
      .insertInto('teams')
      .values({ ...row, accountId })
      .onConflict((taken) => taken.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!team) throw conflict('Another team has that account id or API key.');
    if (details.ownerId)
      await tx
        .insertInto('members')
        .values({ teamId: team.id, userId: details.ownerId, role: 'owner' })
        .execute();
    await recordEvent(saas, tx, team, { type: 'team.created', detail: team.name, ...by });
    return { accountId, ...keys };
  });
}

/** The old keys stop working. Giving the present API key keeps it, so that shipped agents go on working. */
export async function rotateKeys(
  saas: Saas,
  team: Team,
  given: GivenKeys,
  by: Actor,
): Promise<TeamCredentials> {
  const keys = keysFrom(given);
  const hashes = hashesOf(saas, keys.publicKey, keys.privateKey);
  const holder = await saas.teams.find('apiKeyHash', hashes.apiKeyHash);
  if (holder && holder.id !== team.id) throw conflict('Another team has that API key.');
  const detail = hashes.apiKeyHash === team.apiKeyHash ? 'private key' : 'API key and private key';
  await changeTeam(saas, team, hashes, { type: 'team.keys_rotated', detail, ...by });
  return { accountId: team.accountId, ...keys };
}

const endpointDetail = (endpoint: string | null) => `Connector endpoint: ${endpoint ?? 'cleared'}`;

/** For an owner or the operator. With `null`, the next Connector to connect sets it. */
export const setEndpoint = (saas: Saas, team: Team, endpoint: string | null, by: Actor): Promise<void> =>
  changeTeam(saas, team, { endpoint }, { type: 'team.changed', detail: endpointDetail(endpoint), ...by });

/** For a Connector: only the first one counts, so that a leaked private key cannot move the endpoint. */
export async function claimEndpoint(saas: Saas, team: Team, endpoint: string, by: Actor): Promise<string> {
  const known = (await teamById(saas.db.read, team.id))?.endpoint;
  const standing =
    known ??
    (await changeRights(saas, NO_USER, async (tx) => {
      const claim = tx
        .updateTable('teams')
        .set({ endpoint })
        .where('id', '=', team.id)
        .where('endpoint', 'is', null);
      if ((await claim.executeTakeFirstOrThrow()).numUpdatedRows === 1n) {
        await recordEvent(saas, tx, team, { type: 'team.changed', detail: endpointDetail(endpoint), ...by });
      }
      return (await teamById(tx, team.id))?.endpoint;
    }));
  saas.teams.clear();
  return standing ?? endpoint;
}

export const setTickets = (saas: Saas, team: Team, on: boolean, by: Actor): Promise<void> =>
  changeTeam(
    saas,
    team,
    { ticketsRequired: bit(on) },
    { type: 'team.changed', detail: `Login tickets: ${on ? 'on' : 'off'}`, ...by },
  );

export const setPasskeysRequired = (saas: Saas, team: Team, on: boolean, by: Actor): Promise<void> =>
  changeTeam(
    saas,
    team,
    { passkeysRequired: bit(on) },
    { type: 'team.changed', detail: `Passkeys: ${on ? 'required' : 'optional'}`, ...by },
  );
