import { randomHex, sha256Hex } from '@trustedlogin-node/crypto';
import { locked } from '@trustedlogin-node/database';
import { createConnectorApi, type TeamCredentials } from '@trustedlogin-node/protocol';
import { listUsers, notFound, type SignedTarget, type User, userOf } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import { queueEndOrders } from '../core/end-order-rows.ts';
import { DEFAULT_ROLES } from '../core/roles.ts';
import { saasUrlOf } from '../core/settings.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';

type Row = Selectable<ConnectorTables['teams']>;

/** What a later release added is optional, since an upgraded team lacks it. */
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

/** It takes an approved role. Being an admin is not enough by itself. */
const serves = (user: User | undefined, approvedRoles: string[]): boolean =>
  user !== undefined && !user.disabled && approvedRoles.some((role) => user.roles.includes(role));

/** The account ids of the teams that a person may serve at this moment of a transaction. */
export async function teamsServedBy(tx: Tx, userId: number): Promise<number[]> {
  const row = await locked(
    tx,
    tx.selectFrom('users').selectAll().where('id', '=', userId),
  ).executeTakeFirst();
  const teams = await tx.selectFrom('teams').select(['accountId', 'approvedRoles']).execute();
  return teams
    .filter(({ approvedRoles }) => serves(row && userOf(row), JSON.parse(approvedRoles)))
    .map(({ accountId }) => accountId);
}

export const teamsOf = async (connector: Connector, user: User): Promise<Team[]> =>
  (await listTeams(connector)).filter(({ approvedRoles }) => serves(user, approvedRoles));

export async function requireTeam(connector: Connector, accountId: number): Promise<Team> {
  const team = (await listTeams(connector)).find((each) => each.accountId === accountId);
  if (!team) throw notFound('This Connector has no team with that account id.');
  return team;
}

export const apiOf = ({ settings }: Connector, credentials: TeamCredentials) =>
  createConnectorApi(saasUrlOf(settings), credentials);

export const generateHelpDeskSecret = (): string => randomHex(20);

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
  const { approvedRoles } = changes;
  for (const user of stored && approvedRoles ? await listUsers(tx) : [])
    if (serves(user, before.approvedRoles) && !serves(user, approvedRoles ?? []))
      await queueEndOrders(tx, user, [accountId]);
  await tx
    .insertInto('teams')
    .values(row)
    .onConflict((existing) => existing.column('accountId').doUpdateSet(row))
    .execute();
}

/** Adds or changes teams, all or none. A new one needs its keys. */
export const saveTeams = (connector: Connector, ...teams: TeamChanges[]): Promise<void> =>
  connector.db.write(async (tx) => {
    for (const changes of teams) await merge(connector, tx, changes);
  });

/** The running Connector then connects each of them to the SaaS. Their staff have always needed the key, and still do. */
export const importTeams = (connector: Connector, teams: TeamChanges[]): Promise<void> =>
  connector.db.write(async (tx) => {
    for (const team of teams)
      await merge(connector, tx, { ...team, status: 'unchecked', statusDetail: '' }, false);
  });

export async function removeTeam({ db }: Connector, { accountId }: Team): Promise<void> {
  await db.write((tx) => tx.deleteFrom('teams').where('accountId', '=', accountId).execute());
}
