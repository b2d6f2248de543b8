// The support user in an adapter's tables, which have no column for a grant's id.
import type { HostUsers } from '../../config/config.ts';
import type { GrantInfo } from '../../host.ts';
import type { Adapter, AuthUser } from './config.ts';

/** No sign-in link can reach it. */
const DOMAIN = '@trustedlogin.invalid';

const addressOf = (grantId: string) => grantId.replace(':', '+') + DOMAIN;

const accountOf = (grantId: string) => ({ provider: 'trustedlogin', providerAccountId: grantId });

/** The address names the grant, so the user is known however they have signed in. */
export const grantIdOf = ({ email }: AuthUser): string | undefined =>
  email?.endsWith(DOMAIN) ? email.slice(0, -DOMAIN.length).replace('+', ':') : undefined;

/** The account outlasts a change of address. The address covers a crash before the account was linked. */
export const findUser = async (adapter: Adapter, grantId: string) =>
  (await adapter.getUserByAccount?.(accountOf(grantId))) ??
  (await adapter.getUserByEmail?.(addressOf(grantId)));

export function usersIn(adapter: Adapter, fieldsOf: (grant: GrantInfo) => object): HostUsers {
  return {
    async create(grant) {
      const { grantId, name } = grant;
      if (!adapter.createUser || !adapter.deleteUser)
        throw new Error(
          "Auth.js's adapter needs createUser and deleteUser, or support could not be removed.",
        );
      const own = { email: addressOf(grantId), emailVerified: null };
      const { id } = await adapter.createUser({ id: crypto.randomUUID(), name, ...fieldsOf(grant), ...own });
      await adapter.linkAccount?.({ ...accountOf(grantId), type: 'oauth', userId: id });
      return id;
    },
    async delete({ grantId }) {
      const user = await findUser(adapter, grantId);
      if (user) await adapter.deleteUser?.(user.id);
    },
  };
}
