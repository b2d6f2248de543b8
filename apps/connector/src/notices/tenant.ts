// A tenant's name is whatever its own admin chose, or a stranger made up.

import { cut, oneLine, visibleOf } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';

const NAME_LENGTH = 100;

/** As it is kept and shown. Empty for a site without tenants. */
export const tenantNameOf = ({ tenant = '' }: { tenant?: string }): string =>
  cut(oneLine(tenant), NAME_LENGTH);

/** Names that differ only in case, spacing or punctuation are one, since a reader would take them for one. */
export function tenantHashOf({ masterKey }: Connector, tenant: string): string | null {
  const plain = visibleOf(tenant)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{P}\s]/gu, '');
  return plain ? masterKey.hash('tenant', plain) : null;
}

/** For a sentence or a label, where the site alone would not say which tenant is meant. */
export const withTenant = (site: string, tenant: string): string =>
  tenant ? `${site}, tenant “${tenant}”` : site;
