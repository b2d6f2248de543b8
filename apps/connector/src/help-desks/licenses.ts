import { randomUUID } from 'node:crypto';
import { readReply } from '@trustedlogin-node/protocol';
import { postSigned } from '@trustedlogin-node/service';
import { z } from 'zod';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';
import type { License } from './license-file.ts';

const BATCH = 1000;
const CONTEXT = 'license';

const shopReply = z.object({ licenses: z.array(z.string().trim().min(1).max(256)) });

const emailHashOf = ({ masterKey }: Connector, email: string) =>
  masterKey.hash('license email', email.normalize());

/** Replaces the team's uploaded licences, all or none. */
export function replaceLicenses(
  connector: Connector,
  { accountId }: Team,
  licenses: License[],
): Promise<void> {
  const rows = licenses.map(({ email, license }) => ({
    accountId,
    emailHash: emailHashOf(connector, email),
    license: connector.masterKey.encrypt(CONTEXT, license),
  }));
  return connector.db.write(async (tx) => {
    await tx.deleteFrom('licenses').where('accountId', '=', accountId).execute();
    for (let start = 0; start < rows.length; start += BATCH)
      await tx
        .insertInto('licenses')
        .values(rows.slice(start, start + BATCH))
        .execute();
  });
}

export async function countLicenses({ db }: Connector, { accountId }: Team): Promise<number> {
  const query = db.read
    .selectFrom('licenses')
    .select((eb) => eb.fn.countAll<number>().as('total'))
    .where('accountId', '=', accountId);
  return (await query.executeTakeFirstOrThrow()).total;
}

export async function uploadedLicenses(
  connector: Connector,
  { accountId }: Team,
  emails: string[],
): Promise<string[]> {
  const hashes = emails.map((email) => emailHashOf(connector, email));
  const rows = await connector.db.read
    .selectFrom('licenses')
    .select('license')
    .where('accountId', '=', accountId)
    .where('emailHash', 'in', hashes)
    .execute();
  return rows.map(({ license }) => connector.masterKey.decrypt(CONTEXT, license));
}

export async function shopLicenses(
  connector: Connector,
  { shop, accountId }: Team,
  emails: string[],
): Promise<string[]> {
  if (!shop) return [];
  const service = 'The shop';
  const reply = await postSigned(connector, shop, {
    service,
    id: randomUUID(),
    body: JSON.stringify({ accountId, emails }),
  });
  return readReply(service, reply, shopReply).licenses;
}
