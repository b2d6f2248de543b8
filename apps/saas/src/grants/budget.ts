// The API key is public, so whatever it can have stored is counted against the caller's network.

import { HOUR_MS, visitorOf } from '@trustedlogin-node/protocol';
import { charge, type Refusal } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Grant } from './store.ts';

/** A row with its index entries and its audit event, beyond the text in it. */
const ROW_BYTES = 1024;

/** Gives the refusal if the address has now stored too much this hour. A transaction that is rolled back is not counted. */
export const chargeStorage = (
  saas: Saas,
  tx: Tx,
  address: string,
  bytes: number,
): Promise<Refusal | undefined> =>
  charge(
    saas,
    tx,
    {
      name: 'stored bytes',
      max: saas.settings.budgetBytes,
      windowMs: HOUR_MS,
      refusal: 'This address has stored too much in the last hour.',
    },
    visitorOf(address),
    ROW_BYTES + bytes,
  );

/** Whether a call about this grant gets an audit event. One that support has used is a customer's, and always does. */
export const mayRecord = async (saas: Saas, tx: Tx, grant: Grant, address: string): Promise<boolean> =>
  grant.used === 1 || !(await chargeStorage(saas, tx, address, Buffer.byteLength(grant.siteUrl)));
