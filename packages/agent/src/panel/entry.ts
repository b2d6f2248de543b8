// A browser sends no bearer token when it opens a page. So a single-page admin trades theirs for a brief cookie,
// which opens the agent's own pages and nothing else.

import { randomHex, sha256Hex } from '@trustedlogin-node/crypto';
import { MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { localeOf } from '@trustedlogin-node/ui';
import * as z from 'zod';
import type { Context } from '../context.ts';
import type { RequestHead, SiteUser, Tenant } from '../host.ts';
import { tenant } from '../ledger/ledger.ts';
import { StoredDocument } from '../stores/document.ts';
import { inScope } from '../tenant.ts';
import { keyOfToken, storeKeyOf } from '../tenant-key.ts';
import { cookieHeader, cookieValueOf } from '../web/cookies.ts';

const ENTRY_MS = 10 * MINUTE_MS;
const KEPT_ENTRIES = 20;

const entries = z.object({
  open: z.array(
    z.object({
      tokenHash: z.string(),
      id: z.union([z.string(), z.number()]),
      name: z.string(),
      until: z.number(),
      /** The login URL that it was made for. One of release 1.1.0 has none, and opens nothing. */
      site: z.string().optional(),
      tenant: tenant.optional(),
      locale: z.string().optional(),
    }),
  ),
});

const documentOf = ({ store, settings, key }: Context) =>
  new StoredDocument(store, storeKeyOf(settings.namespace, key, 'entries'), entries, () => ({ open: [] }));

const cookieNameOf = ({ settings }: Context) => `tl_admin_${settings.namespace}`;

/** Gives the cookie. */
export async function openEntry(context: Context, { id, name, locale }: SiteUser): Promise<string> {
  const { settings, clock } = context;
  const token = context.key + randomHex(32);
  const entry = {
    tokenHash: sha256Hex(token),
    id,
    name,
    until: clock() + ENTRY_MS,
    site: settings.loginUrl,
    tenant: context.tenant,
    locale: localeOf(locale),
  };
  await documentOf(context).update((state) => {
    state.open = [entry, ...state.open.filter(({ until }) => until > clock())].slice(0, KEPT_ENTRIES);
  });
  return cookieHeader(settings, cookieNameOf(context), token, {
    sameSite: 'strict',
    maxAge: ENTRY_MS / SECOND_MS,
  });
}

export async function adminOfEntry(
  context: Context,
  request: RequestHead,
): Promise<(SiteUser & { tenant?: Tenant }) | null> {
  const token = cookieValueOf(request, cookieNameOf(context));
  if (!token) return null;
  const { open } = await documentOf(inScope(context, keyOfToken(token))).readOrKnown();
  const entry = open.find(
    ({ tokenHash, until, site }) =>
      tokenHash === sha256Hex(token) && until > context.clock() && site === context.settings.loginUrl,
  );
  return entry
    ? { id: entry.id, name: entry.name, canGrant: true, tenant: entry.tenant, locale: entry.locale }
    : null;
}

export const clearEntries = (context: Context): Promise<unknown> =>
  documentOf(context).update((state) => state.open.splice(0));
