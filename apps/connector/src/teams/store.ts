import { sha256Hex } from '@trustedlogin-node/crypto';
import { locked } from '@trustedlogin-node/database';
import { createConnectorApi, DAY_MS, type TeamCredentials } from '@trustedlogin-node/protocol';
import { changeRights, NO_USER, notFound, type SignedTarget, type User } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import { asAdmin, serves } from '../core/rights.ts';
import { DEFAULT_ROLES } from '../core/roles.ts';
import { saasUrlOf } from '../core/settings.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';

type Row = Selectable<ConnectorTables['teams']>;

/**
 * The team's keys and settings, stored encrypted. Those added since 1.0.0 are optional, as an upgraded team lacks
 * them.
 */
interface Secrets extends Omit<TeamCredentials, 'accountId'> {
  /** By provider: what its signatures are checked with. */
  helpDeskSecrets: Record<string, string>;
  shop?: SignedTarget;
  /** The hashes of its API keys before this one, which notices that are still on their way may name. */
  earlierKeys?: string[];
  /** Staff may log in from the inbox, without the access key. */
  inbox?: boolean;
  slackUrl?: string;
  announceTo?: string[];
  reasonRequired?: boolean;
  reasonPattern?: string;
  /** Where its product's grant page is on customers' sites. */
  namespace?: string;
  agentPath?: string;
}

export interface Team extends Secrets, Omit<Row, 'secrets' | 'approvedRoles'> {
  approvedRoles: string[];
}

/** What is left out keeps its present value, or gets its default. */
export type TeamChanges = Pick<Team, 'accountId'> & Partial<Team>;

const contextOf = CONNECTOR_TABLES.teams.encrypted.secrets;

/** How long a removed team's keys wait for a SaaS that is down. */
const LAST_ORDERS_MS = 30 * DAY_MS;

const teamOf = ({ masterKey }: Connector, { secrets, approvedRoles, ...row }: Row): Team => ({
  ...row,
  ...(JSON.parse(masterKey.decrypt(contextOf(row), secrets)) as Secrets),
  approvedRoles: JSON.parse(approvedRoles) as string[],
});

function rowOf(
  { masterKey }: Connector,
  { accountId, name, status, statusDetail, approvedRoles, ...secrets }: Team,
): Row {
  const encrypted = masterKey.encrypt(contextOf({ accountId }), JSON.stringify(secrets));
  return {
    accountId,
    name,
    status,
    statusDetail,
    approvedRoles: JSON.stringify(approvedRoles),
    secrets: encrypted,
  };
}

export const listTeams = async (connector: Connector): Promise<Team[]> =>
  (await connector.db.read.selectFrom('teams').selectAll().orderBy('accountId').execute()).map((row) =>
    teamOf(connector, row),
  );

export const teamsOf = async (connector: Connector, user: User): Promise<Team[]> =>
  (await listTeams(connector)).filter(({ approvedRoles }) => serves(user, approvedRoles));

export async function findTeam(
  connector: Connector,
  accountId: number,
  db = connector.db.read,
): Promise<Team | undefined> {
  if (!Number.isSafeInteger(accountId)) return undefined;
  const row = await db.selectFrom('teams').selectAll().where('accountId', '=', accountId).executeTakeFirst();
  return row && teamOf(connector, row);
}

export async function teamIdsWith({ db }: Connector, ...statuses: Team['status'][]): Promise<number[]> {
  const rows = await db.read
    .selectFrom('teams')
    .select('accountId')
    .where('status', 'in', statuses)
    .execute();
  return rows.map(({ accountId }) => accountId);
}

export async function requireTeam(connector: Connector, accountId: number): Promise<Team> {
  const team = await findTeam(connector, accountId);
  if (!team) throw notFound('This Connector has no team with that account id.');
  return team;
}

export const apiOf = ({ settings }: Connector, credentials: TeamCredentials) =>
  createConnectorApi(saasUrlOf(settings), credentials);

export const apiKeyHashesOf = ({ publicKey, earlierKeys = [] }: Team): string[] => [
  sha256Hex(publicKey),
  ...earlierKeys,
];

async function merge(connector: Connector, tx: Tx, changes: TeamChanges, inboxIfNew = true): Promise<void> {
  const { accountId, publicKey, privateKey } = changes;
  const stored = await locked(
    tx,
    tx.selectFrom('teams').selectAll().where('accountId', '=', accountId),
  ).executeTakeFirst();
  const blank = publicKey &&
    privateKey && {
      accountId,
      publicKey,
      privateKey,
      name: `Team ${accountId}`,
      status: 'unchecked' as const,
      statusDetail: '',
      approvedRoles: DEFAULT_ROLES,
      helpDeskSecrets: {},
      inbox: inboxIfNew,
    };
  const before: Team | undefined = stored ? teamOf(connector, stored) : blank || undefined;
  if (!before) throw notFound('This team has been removed.');

  const row = rowOf(connector, {
    ...before,
    ...changes,
    helpDeskSecrets: { ...before.helpDeskSecrets, ...changes.helpDeskSecrets },
    ...(publicKey && publicKey !== before.publicKey && { earlierKeys: apiKeyHashesOf(before) }),
  });
  await tx
    .insertInto('teams')
    .values(row)
    .onConflict((existing) => existing.column('accountId').doUpdateSet(row))
    .execute();
}

/** Adds or changes a team. A new one needs its keys. */
export const saveTeam = (connector: Connector, changes: TeamChanges, by: User | undefined): Promise<void> =>
  changeRights(connector, asAdmin(by), (tx) => merge(connector, tx, changes));

/**
 * Imports all or none. The running Connector then connects each. A new team has the inbox off, as it had in
 * WordPress.
 */
export const importTeams = (connector: Connector, teams: TeamChanges[]): Promise<void> =>
  changeRights(connector, NO_USER, async (tx) => {
    for (const team of teams)
      await merge(connector, tx, { ...team, status: 'unchecked', statusDetail: '' }, false);
  });

/** Its keys stay until the SaaS has been told to end its people's sessions. */
export const removeTeam = (connector: Connector, { accountId }: Team, by: User | undefined): Promise<void> =>
  changeRights(
    connector,
    asAdmin(by),
    async (tx) => {
      const team = await findTeam(connector, accountId, tx);
      if (!team) return;
      const { publicKey, privateKey } = team;
      const kept = {
        keys: connector.masterKey.encrypt(
          CONNECTOR_TABLES.removedTeams.encrypted.keys(team),
          JSON.stringify({ accountId, publicKey, privateKey }),
        ),
        expiresAt: connector.clock() + LAST_ORDERS_MS,
      };
      await tx
        .insertInto('removedTeams')
        .values({ accountId, ...kept })
        .onConflict((row) => row.column('accountId').doUpdateSet(kept))
        .execute();
      // Its secret links go with it.
      await tx.deleteFrom('teams').where('accountId', '=', accountId).execute();
    },
    { erasing: true },
  );
