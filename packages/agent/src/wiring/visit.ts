import type { HostHooks, SupportUser, Visit } from '../host.ts';

/** Binds a host's hooks to one request. `isSupportUser` is for a request that another vendor's agent admitted. */
export function visitOf<Args extends unknown[]>(
  hooks: HostHooks<Args>,
  args: Args,
  {
    isSupportUser,
    address,
    watch,
    cuts,
  }: Pick<Visit, 'address' | 'watch' | 'cuts'> & { isSupportUser: boolean },
): Visit {
  const withoutRights = async () => {
    const user = await hooks.currentUser(...args);
    return user && { ...user, canGrant: false };
  };
  return {
    address,
    watch,
    cuts,
    currentUser: isSupportUser ? withoutRights : () => hooks.currentUser(...args),
    signIn: hooks?.signIn && ((user) => hooks.signIn?.(user, ...args)),
    tenantOf: hooks?.tenantOf && (() => hooks.tenantOf?.(...args)),
    signOut: () => hooks?.signOut?.(...args),
    isRead: () => hooks?.isRead?.(...args),
  };
}

/** For an upgrade that was admitted before it met the framework: only now does the hook get the framework's own request. */
export async function staysInTenant(
  supportUser: SupportUser | undefined,
  tenantOf: Visit['tenantOf'],
): Promise<boolean> {
  try {
    const tenant = await tenantOf?.();
    if (tenant) supportUser?.assertTenant(tenant.id);
    return true;
  } catch {
    return false;
  }
}

/** Frameworks throw when they do not know it. */
export function addressBy(read: () => string | null | undefined): string | undefined {
  try {
    return read() ?? undefined;
  } catch {
    return undefined;
  }
}

/** Adds what the host's hooks have set. */
export function withHeaders(response: Response, headers: Headers): Response {
  for (const [name, value] of headers) response.headers.append(name, value);
  return response;
}
