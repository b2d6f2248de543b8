// What the vendor's Connector is told of a grant, sealed so that the SaaS only carries it.

import type { SealedIdentifier } from '@trustedlogin-node/crypto';
import { type MasterKey, sealNotice, sha256Hex, subkeyOf } from '@trustedlogin-node/crypto';
import type { AnyNotice, GrantNotice } from '@trustedlogin-node/protocol';
import { expiryInSeconds, NOTICE_FIELD, toUnixSeconds } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import type { Grant } from '../ledger/ledger.ts';
import type { Posted } from '../ledger/site-key.ts';

interface Kept {
  vendorKey: string;
  notice: GrantNotice;
}

const contextOf = ({ id }: Pick<Grant, 'id'>) => `notice ${id}`;

/** Gives the first notice, and what the grant must keep for the later ones. */
export function firstNotice(
  { settings }: Context,
  siteKey: MasterKey,
  grant: Grant,
  {
    message = '',
    diagnostics = '',
    contact = '',
  }: Partial<Pick<GrantNotice, 'message' | 'diagnostics' | 'contact'>>,
  { vendorKey, identifier, envelope }: { vendorKey: string; identifier: string; envelope: SealedIdentifier },
): { sealed: string; kept: Pick<Grant, 'notice' | 'lastNotice'> } {
  const { secretId, site, baseRole, capabilities, readOnly, approval } = grant;
  const sender = {
    secretId,
    site,
    team: sha256Hex(settings.apiKey),
    envelope,
    token: subkeyOf(identifier, 'notice'),
  };
  const notice: GrantNotice = {
    ...sender,
    kind: 'granted',
    at: toUnixSeconds(grant.createdAt),
    expiresAt: expiryInSeconds(grant.expiresAt),
    reference: grant.reference ?? '',
    message,
    diagnostics,
    contact,
    tenant: grant.tenant?.name,
    rights: { role: baseRole, capabilities: capabilities.slice(0, 100), readOnly, approval },
  };
  return {
    sealed: sealNotice(notice, vendorKey),
    kept: {
      notice: siteKey.encrypt(contextOf(grant), JSON.stringify({ vendorKey, notice } satisfies Kept)),
      lastNotice: sealNotice({ ...sender, kind: 'revoked' } satisfies AnyNotice, vendorKey),
    },
  };
}

/** What to post for an extension. Its notice is sealed to the envelope's key, which opens for as long as the grant does. */
export function withExtensionNotice(
  { clock }: Context,
  siteKey: MasterKey,
  grant: Grant,
  posted: Posted,
  expiresAt: number | null,
): Posted {
  if (!grant.notice) return posted;
  const { vendorKey, notice } = JSON.parse(siteKey.decrypt(contextOf(grant), grant.notice)) as Kept;
  const news = {
    kind: 'extended',
    at: toUnixSeconds(clock()),
    expiresAt: expiryInSeconds(expiresAt),
  } as const;
  return {
    ...posted,
    metaData: { ...posted.metaData, [NOTICE_FIELD]: sealNotice({ ...notice, ...news }, vendorKey) },
  };
}
