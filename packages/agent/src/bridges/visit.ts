import type { HostHooks, Visit } from '../host.ts';

/** Binds a host's hooks to one request. `isSupportUser` is for a request that another vendor's agent admitted. */
export function visitOf<Args extends unknown[]>(
  hooks: HostHooks<Args>,
  args: Args,
  address: string | undefined,
  isSupportUser: boolean,
): Visit {
  return {
    address,
    async currentUser() {
      const user = await hooks.currentUser(...args);
      return user && isSupportUser ? { ...user, canGrant: false } : user;
    },
    signIn: (user) => hooks.signIn?.(user, ...args),
    signOut: () => hooks.signOut?.(...args),
  };
}
