import { changeRights, claimProperty, Refusal, setProperty, type User } from '@trustedlogin-node/service';
import { sql } from 'kysely';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import type { Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';
import type { Team } from '../teams/store.ts';
import type { License } from './license-file.ts';

const BATCH = 500;
const LAST_EDITION = 'last_license_edition';
const CONTEXT = CONNECTOR_TABLES.licenses.encrypted.license();

const emailHashOf = ({ masterKey }: Connector, email: string) =>
  masterKey.hash('license email', email.normalize());

const editionNameOf = (accountId: number) => `license_edition ${accountId}`;

/** The rows of the team's last finished upload. In one query, or an upload could finish between two. */
function licensesOf(db: Tx, accountId: number) {
  const edition = db.selectFrom('properties').select('value').where('name', '=', editionNameOf(accountId));
  return db
    .selectFrom('licenses')
    .where('accountId', '=', accountId)
    .where('edition', '=', sql<number>`coalesce(cast(${edition} as integer), 0)`);
}

/** Deletes one batch of licences by edition. False if there were none. */
async function dropSome(tx: Tx, accountId: number, are: '<' | '=', edition: number): Promise<boolean> {
  const some = tx
    .selectFrom('licenses')
    .select('emailHash')
    .where('accountId', '=', accountId)
    .where('edition', are, edition)
    .limit(BATCH);
  const { numDeletedRows } = await tx
    .deleteFrom('licenses')
    .where('accountId', '=', accountId)
    .where('edition', are, edition)
    .where('emailHash', 'in', some)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}

/** Replaces the team's uploaded licences, all or none. They go in beside the old ones, since one long transaction would hold up every login. */
export async function replaceLicenses(
  connector: Connector,
  { accountId }: Team,
  licenses: License[],
  by: User | undefined,
): Promise<void> {
  const { db, masterKey } = connector;
  const edition = await changeRights(connector, asAdmin(by), async (tx) => {
    const next = Number(await claimProperty(tx, LAST_EDITION, '0')) + 1;
    await setProperty(tx, LAST_EDITION, String(next));
    return next;
  });
  for (let start = 0; start < licenses.length; start += BATCH) {
    const rows = licenses.slice(start, start + BATCH).map(({ email, license }) => ({
      accountId,
      edition,
      emailHash: emailHashOf(connector, email),
      license: masterKey.encrypt(CONTEXT, license),
    }));
    await db.write((tx) => tx.insertInto('licenses').values(rows).execute());
  }
  const current = await changeRights(connector, asAdmin(by), async (tx) => {
    const newest = Math.max(edition, Number(await claimProperty(tx, editionNameOf(accountId), '0')));
    await setProperty(tx, editionNameOf(accountId), String(newest));
    return newest;
  }).catch(async (error) => {
    if (error instanceof Refusal) while (await db.write((tx) => dropSome(tx, accountId, '=', edition)));
    throw error;
  });
  while (await db.write((tx) => dropSome(tx, accountId, '<', current)));
}

export async function countLicenses({ db }: Connector, { accountId }: Team): Promise<number> {
  const query = licensesOf(db.read, accountId).select((eb) => eb.fn.countAll<number>().as('total'));
  return (await query.executeTakeFirstOrThrow()).total;
}

export async function uploadedLicenses(
  connector: Connector,
  { accountId }: Team,
  emails: string[],
): Promise<string[]> {
  // Release 1.0.0 stored an apostrophe with the backslash that the shop had put before it.
  const spellings = new Set(emails.flatMap((email) => [email, email.replaceAll("'", "\\'")]));
  const rows = await licensesOf(connector.db.read, accountId)
    .select('license')
    .where(
      'emailHash',
      'in',
      [...spellings].map((email) => emailHashOf(connector, email)),
    )
    .execute();
  return rows.map(({ license }) => connector.masterKey.decrypt(CONTEXT, license));
}
