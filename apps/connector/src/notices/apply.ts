// Stores what a notice says. Applying one twice, or out of order, changes nothing.

import { grantHashOf } from '@trustedlogin-node/crypto';
import { locked } from '@trustedlogin-node/database';
import type { GrantNotice } from '@trustedlogin-node/protocol';
import { expiryInMs, hasPassed, NOTICE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../teams/store.ts';
import {
  boundedRights,
  contactHashOf,
  type Details,
  encryptDetails,
  ended,
  hostHashOf,
  knownGrantOf,
  referenceHashOf,
} from './grants.ts';
import { tenantHashOf, tenantNameOf } from './tenant.ts';

/**
 * The SaaS's word ends only a grant that we know. A site's sealed notice is kept even for an unknown one, so that a
 * late notice cannot make it live.
 */
export async function noteRevoked(
  { clock }: Connector,
  tx: Tx,
  { accountId }: Team,
  secretId: string,
  bySite: boolean,
): Promise<void> {
  const [grantHash, changes] = [grantHashOf(secretId), ended('revoked', clock())];
  const write = bySite
    ? tx
        .insertInto('grants')
        .values({ accountId, grantHash, ...changes })
        .onConflict((row) => row.columns(['grantHash', 'accountId']).doUpdateSet(changes))
    : tx
        .updateTable('grants')
        .set(changes)
        .where('grantHash', '=', grantHash)
        .where('accountId', '=', accountId);
  await write.execute();
}

/** Gives the grant's id if this is the first that the Connector hears of it. */
export async function noteGranted(
  connector: Connector,
  tx: Tx,
  { accountId }: Team,
  notice: GrantNotice,
): Promise<number | undefined> {
  const { secretId, site: siteUrl, reference, message, diagnostics, contact } = notice;
  const rights = boundedRights(notice.rights);
  const tenant = tenantNameOf(notice);
  const now = connector.clock();
  const expiresAt = expiryInMs(notice.expiresAt);
  if (now - notice.at * SECOND_MS >= NOTICE_MS || hasPassed(expiresAt, now)) return undefined;

  const place = { accountId, grantHash: grantHashOf(secretId) };
  const known = await locked(
    tx,
    tx
      .selectFrom('grants')
      .selectAll()
      .where('grantHash', '=', place.grantHash)
      .where('accountId', '=', accountId),
  ).executeTakeFirst();
  const endOf = (time: number | null) => time ?? Number.POSITIVE_INFINITY;
  // An equal end is news if the notice is of an extension: `reconcileJob` may have stored that end before it came.
  const isNews = (knownEnd: number) =>
    endOf(expiresAt) > knownEnd || (endOf(expiresAt) === knownEnd && notice.kind === 'extended');
  if (known && (known.state === 'revoked' || !isNews(endOf(known.expiresAt)))) return undefined;

  const heardAt = known?.details ? knownGrantOf(connector, known).heardAt : now;
  const details: Details = {
    secretId,
    siteUrl,
    tenant,
    reference,
    message,
    diagnostics,
    contact,
    rights,
    heardAt,
  };
  const live = {
    state: 'live' as const,
    details: encryptDetails(connector, place, details),
    hostHash: hostHashOf(connector, { accountId, siteUrl }),
    tenantHash: tenantHashOf(connector, tenant),
    referenceHash: reference ? referenceHashOf(connector, reference) : null,
    contactHash: contact ? contactHashOf(connector, contact) : null,
    expiresAt,
    sweepAt: expiresAt,
  };
  if (known) return void (await tx.updateTable('grants').set(live).where('id', '=', known.id).execute());
  return (
    await tx
      .insertInto('grants')
      .values({ ...place, ...live })
      .returning('id')
      .executeTakeFirstOrThrow()
  ).id;
}
