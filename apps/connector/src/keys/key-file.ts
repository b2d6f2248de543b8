import { type VendorKeys, vendorKeysMatch } from '@trustedlogin-node/crypto';
import { hex } from '@trustedlogin-node/protocol';
import { invalid, parseInput } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { parseJsonFile } from '../core/json-file.ts';
import { listKeys } from './keyring.ts';

const FORMAT = 'trustedlogin-node-keys';

const key = (characters: number) => hex(characters).toLowerCase();

/** The WordPress Connector's option. Each entry of our export has the same shape. */
const keysOption = z
  .object({ public_key: key(64), private_key: key(64), sign_public_key: key(64), sign_private_key: key(128) })
  .transform(
    (option): VendorKeys => ({
      box: { publicKey: option.public_key, secretKey: option.private_key },
      sign: { publicKey: option.sign_public_key, secretKey: option.sign_private_key },
    }),
  );

const ownExport = z.object({
  version: z.literal(1, 'is not one that this release can read'),
  keys: z.array(keysOption).min(1, 'must hold at least one key'),
});

/** Every key, the current one first, in the clear. */
export async function exportKeys(connector: Connector): Promise<string> {
  const keys = (await listKeys(connector)).map(({ box, sign }) => ({
    public_key: box.publicKey,
    private_key: box.secretKey,
    sign_public_key: sign.publicKey,
    sign_private_key: sign.secretKey,
  }));
  return `${JSON.stringify({ format: FORMAT, version: 1, keys }, null, 2)}\n`;
}

export function parseKeyFile(bytes: Uint8Array): VendorKeys[] {
  const json = parseJsonFile(bytes);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw invalid('The file is neither a key export nor the keys option of WordPress.');
  }
  const keys = 'keys' in json ? parseInput(ownExport, json).keys : [parseInput(keysOption, json)];
  if (!keys.every(vendorKeysMatch))
    throw invalid('A public key in the file does not belong to its private key, so the file is damaged.');
  return keys;
}
