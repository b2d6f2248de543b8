import { asciiOf, fetchEnvelopeSigningKey } from '@trustedlogin-node/protocol';
import {
  changeRights,
  claimProperty,
  conflict,
  dropProperty,
  getProperty,
  setProperty,
  type User,
} from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { asAdmin } from '../core/rights.ts';
import { saasUrlOf } from '../core/settings.ts';

const PINNED = 'saas_signing_key';

/**
 * The key that envelopes must be signed with. The first one seen is kept, whatever the SaaS's address
 * becomes. Nothing means that no SaaS has ever offered one.
 */
export async function trustedSaasKey({ db, settings }: Connector): Promise<string | undefined> {
  const pinned = await getProperty(db.read, PINNED);
  if (pinned) return pinned;
  const offered = await fetchEnvelopeSigningKey(saasUrlOf(settings));
  return offered && db.write((tx) => claimProperty(tx, PINNED, offered));
}

export async function saasKeyStatus({
  db,
  settings,
}: Connector): Promise<{ pinned?: string; offered?: string }> {
  const offered = await fetchEnvelopeSigningKey(saasUrlOf(settings));
  return { pinned: await getProperty(db.read, PINNED), offered };
}

/** Trusts what the SaaS offers now, provided that it is what the admin saw: a key, or `none`. */
export async function acceptSaasKey(connector: Connector, seen: string, by?: User): Promise<void> {
  const { offered } = await saasKeyStatus(connector);
  if (asciiOf(seen).toLowerCase() !== (offered ?? 'none'))
    throw conflict('The SaaS does not offer that key now. Look again.');
  await changeRights(connector, asAdmin(by), async (tx) => {
    if (offered) await setProperty(tx, PINNED, offered);
    else await dropProperty(tx, PINNED);
  });
}
