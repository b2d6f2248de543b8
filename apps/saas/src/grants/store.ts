import type { Given } from '@trustedlogin-node/database';
import { locked, prepared, sharedStatement } from '@trustedlogin-node/database';
import { type Ending, hasPassed } from '@trustedlogin-node/protocol';
import {
  containsText,
  notFound,
  type Page,
  type PageRequest,
  type Refusal,
  searchWindow,
} from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables, Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

const COLUMNS = [
  'id',
  'secretId',
  'teamId',
  'state',
  'siteUrl',
  'reference',
  'createdAt',
  'expiresAt',
  'used',
  'hostKeyEra',
  'loginSource',
  'bytes',
  'envelope',
  'sendsNotices',
] as const;

export type Grant = Pick<Selectable<SaasTables['grants']>, (typeof COLUMNS)[number]>;

const read = prepared((db: Tx, { secretId }: { secretId: string }) =>
  db.selectFrom('grants').select(COLUMNS).where('secretId', '=', secretId),
);
const lock = sharedStatement(
  'grants lock',
  { secretId: 'text' },
  (tx: Tx, given: Given<{ secretId: string }>) =>
    locked(
      tx,
      tx
        .selectFrom('grants')
        .select(COLUMNS)
        .where('secretId', 'in', tx.selectFrom(given).select('given.secretId'))
        .orderBy('secretId'),
    ),
  'secretId',
);

/** Another team's grant does not exist, as far as this team can tell. */
const ownedBy = (team: Team, [grant]: Grant[]) => (grant?.teamId === team.id ? grant : undefined);

export const findGrant = async (db: Tx, team: Team, secretId: string): Promise<Grant | undefined> =>
  ownedBy(team, (await read(db, { secretId })).rows);

/** Every change to a grant or its tickets takes this lock first, so that they happen one at a time. */
export const lockGrant = async (tx: Tx, team: Team, secretId: string): Promise<Grant | undefined> =>
  ownedBy(team, await lock(tx, { secretId }));

/** Expiry holds from its very moment, whether or not the sweep has been by. */
export function endingOf(
  { state, expiresAt }: Pick<Grant, 'state' | 'expiresAt'>,
  now: number,
): Ending | undefined {
  if (state !== 'live') return state;
  return hasPassed(expiresAt, now) ? 'expired' : undefined;
}

export const unknownGrant = (): Refusal => notFound('There is no such grant.');

export type ListedGrant = Pick<
  Selectable<SaasTables['grants']>,
  'id' | 'secretId' | 'siteUrl' | 'reference' | 'createdAt' | 'expiresAt' | 'used' | 'hostKeyEra'
>;

export function listLiveGrants(
  { db, clock }: Saas,
  team: Team,
  text: string,
  page: PageRequest,
): Promise<Page<ListedGrant>> {
  const live = db.read.selectFrom('grants').where('teamId', '=', team.id).where('state', '=', 'live');
  return searchWindow(live, page, text !== '', (window) =>
    window
      .select(['id', 'secretId', 'siteUrl', 'reference', 'createdAt', 'expiresAt', 'used', 'hostKeyEra'])
      .where((eb) => eb.or([eb('expiresAt', 'is', null), eb('expiresAt', '>', clock())]))
      .$if(text !== '', (query) => query.where(containsText(['siteUrl', 'reference'], text)))
      .execute(),
  );
}
