// Which tenant a request is for, and how the agent's rules come to work on that tenant alone.
import { baseUrl, cut, LIMITS, localPath, oneLine } from '@trustedlogin-node/protocol';
import { callHook } from './call-hook.ts';
import type { Settings } from './config/settings.ts';
import type { Context } from './context.ts';
import { asUserId, type Tenant, type Visit } from './host.ts';
import { withWords } from './languages/speak.ts';
import { keyOf } from './tenant-key.ts';

/** An object must say what it is, or all tenants would be one. A list from a body could pass for its only item. */
export const isTenantId = (id: unknown): boolean =>
  id !== undefined && id !== null && !Array.isArray(id) && !/^(|NaN|\[object .*)$/.test(String(id));

/** Access to a site without tenants is no tenant's. */
export const isOwnTenant = ({ tenant }: { tenant?: Tenant }, tenantId: unknown): boolean =>
  tenant !== undefined && isTenantId(tenantId) && String(tenantId) === String(tenant.id);

/** Makes the host's answer safe to store, or throws. */
function checkedTenant({ allowInsecureHttp, origin: own }: Settings, given: Tenant): Tenant {
  const { id, name, origin, adminPath } = given;
  if (!isTenantId(id)) throw new Error('A tenant needs an id.');
  const url = origin ? baseUrl.safeParse(origin).data : own;
  if (
    !url ||
    url !== new URL(url).origin ||
    !(allowInsecureHttp || url.startsWith('https:') || own.startsWith('http:'))
  )
    throw new Error("A tenant's origin must look like https://shop.example.com.");
  if (adminPath && !localPath.safeParse(adminPath).success)
    throw new Error("A tenant's adminPath must be a path.");
  return {
    id: asUserId(id),
    name: cut(oneLine(String(name || id)), LIMITS.textLength),
    ...(origin && { origin: url }),
    ...(adminPath && { adminPath }),
  };
}

/** Nothing for a request that is nobody's, or on a site without tenants. Rejects if the hook fails. */
export async function tenantOf(
  { settings }: Context,
  visit: Pick<Visit, 'tenantOf'>,
): Promise<Tenant | undefined> {
  const given = visit.tenantOf && (await callHook('tenantOf', () => visit.tenantOf?.()));
  return given ? checkedTenant(settings, given) : undefined;
}

/** The context that works on the ledger of this key. */
export function inScope(context: Context, key: string): Context {
  if (key === context.key) return context;
  const { site, scopes } = context;
  return withWords(key ? { ...site, ...scopes.get(key) } : site, context.words);
}

/** The same for a tenant that is known by name, with its own address. `basePath` is where its admin opened the pages. */
export function forTenant(context: Context, tenant: Tenant | undefined, basePath?: string): Context {
  if (!tenant) return context;
  const { site } = context;
  const key = keyOf(tenant.id);
  const { origin = site.settings.origin, adminPath = site.settings.adminPath } = tenant;
  // On top of the site's own, whose hooks a hot reload may replace.
  const settings: Settings = Object.assign(Object.create(site.settings), context.words, {
    origin,
    adminPath,
    siteUrl: origin + site.settings.sitePath,
    basePath: basePath ?? site.settings.basePath,
    loginBase: `${site.settings.basePath}/t/${key}`,
  });
  return { ...inScope(context, key), settings, tenant, events: site.events.of(tenant) };
}
