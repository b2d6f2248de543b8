import type { IdentityNonce } from '@trustedlogin-node/crypto';
import {
  createIdentityNonce,
  fingerprintOf,
  generateVendorKeys,
  sha256Hex,
  type VendorKeys,
} from '@trustedlogin-node/crypto';
import { changeRights, conflict, NO_USER, notFound, type User } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import type { Tx } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';

export const ROTATE_WARNING =
  'Rotation changes the fingerprint: sites that pin the old one cannot grant until they get the new one. Existing grants go on working.';

export const RETIRE_WARNING =
  'Retiring destroys the key. Every grant sealed to it stops working, and those customers must revoke and grant again. Sites may go on sealing to a key for 10 minutes after it is replaced.';

export interface StoredKeys extends VendorKeys {
  keyId: string;
  fingerprint: string;
  addedAt: number;
}

const idOf = ({ box, sign }: VendorKeys) => sha256Hex(box.publicKey + sign.publicKey).slice(0, 12);

const contextOf = CONNECTOR_TABLES.vendorKeys.encrypted.material;

async function readKeys({ masterKey }: Connector, db: Tx): Promise<StoredKeys[]> {
  const rows = await db.selectFrom('vendorKeys').selectAll().orderBy('rank', 'desc').execute();
  return rows.map(({ keyId, material, addedAt }) => {
    const keys = JSON.parse(masterKey.decrypt(contextOf({ keyId }), material)) as VendorKeys;
    return { ...keys, keyId, addedAt, fingerprint: fingerprintOf(keys.box.publicKey) };
  });
}

async function makeCurrent(
  { masterKey, clock }: Connector,
  tx: Tx,
  { box, sign }: VendorKeys,
): Promise<void> {
  const keyId = idOf({ box, sign });
  const highest = await tx
    .selectFrom('vendorKeys')
    .select('rank')
    .orderBy('rank', 'desc')
    .limit(1)
    .executeTakeFirst();
  const rank = (highest?.rank ?? 0) + 1;
  await tx
    .insertInto('vendorKeys')
    .values({
      keyId,
      rank,
      addedAt: clock(),
      material: masterKey.encrypt(contextOf({ keyId }), JSON.stringify({ box, sign })),
    })
    .onConflict((row) => row.column('keyId').doUpdateSet({ rank }))
    .execute();
}

/** The current keys first. The first call ever makes them. */
export async function listKeys(connector: Connector): Promise<[StoredKeys, ...StoredKeys[]]> {
  const [current, ...older] = await readKeys(connector, connector.db.read);
  if (current) return [current, ...older];
  await changeRights(connector, NO_USER, async (tx) => {
    if ((await readKeys(connector, tx)).length === 0) await makeCurrent(connector, tx, generateVendorKeys());
  });
  return listKeys(connector);
}

export const currentKeys = async (connector: Connector): Promise<StoredKeys> =>
  (await listKeys(connector))[0];

/** Adds keys, of which the first becomes current. Every key that was there stays. */
export const importKeys = (connector: Connector, keys: VendorKeys[], by?: User): Promise<void> =>
  changeRights(connector, asAdmin(by), async (tx) => {
    for (const each of keys.toReversed()) await makeCurrent(connector, tx, each);
  });

export const rotateKeys = (connector: Connector, by?: User): Promise<void> =>
  importKeys(connector, [generateVendorKeys()], by);

export const retireKey = (connector: Connector, keyId: string, by?: User): Promise<void> =>
  changeRights(connector, asAdmin(by), async (tx) => {
    const position = (await readKeys(connector, tx)).findIndex((keys) => keys.keyId === keyId);
    if (position === -1) throw notFound('There is no key with that id.');
    if (position === 0) throw conflict('The current key cannot be retired. Rotate first.');
    await tx.deleteFrom('vendorKeys').where('keyId', '=', keyId).execute();
  });

/** Shows the SaaS that a call is from this Connector. It works once. */
export const freshProof = async (connector: Connector): Promise<IdentityNonce> =>
  createIdentityNonce((await currentKeys(connector)).sign.secretKey);
