// With the wrong mount or path, Vault finds nothing and deletes nothing, yet reports no error. So the service records
// its own, and a command that changes envelopes must match them. VAULT_ADDR is left out: one Vault may have several.

import { getProperty, invalid, setProperty } from '@trustedlogin-node/service';
import type { Saas } from '../core/saas.ts';
import type { VaultSettings } from '../core/settings.ts';

const PLACE = 'vault_place';

const placeOf = ({ namespace, mount, path }: VaultSettings) =>
  `${namespace ? `VAULT_NAMESPACE=${namespace} ` : ''}TL_VAULT_MOUNT=${mount} TL_VAULT_PATH=${path}`;

export async function rememberVaultPlace({ db, settings: { vault } }: Saas): Promise<void> {
  if (vault) await db.write((tx) => setProperty(tx, PLACE, placeOf(vault)));
}

export async function requireServiceVault({ db, settings: { vault } }: Saas): Promise<void> {
  const recorded = await getProperty(db.read, PLACE);
  if (vault && recorded && recorded !== placeOf(vault))
    throw invalid(
      `The service last started with ${recorded}, but this command has ${placeOf(vault)}. Give it the service's settings. No envelope was changed.`,
    );
}
