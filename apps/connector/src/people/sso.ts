import { cut } from '@trustedlogin-node/protocol';
import { email, findUserRow, forbidden, insertUser, type User, userOf } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { normalRoles } from '../core/roles.ts';
import type { Claims } from './oidc.ts';

/** The claim may be nested, as in `realm_access.roles`, or have dots in its own name. */
function rolesOf(claims: Claims, name: string): string[] {
  const value = claims[name] ?? name.split('.').reduce<unknown>((parent, key) => Object(parent)[key], claims);
  return normalRoles([value].flat().filter((role) => typeof role === 'string'));
}

/** Finds or makes the account of someone whom the provider vouches for. Their roles follow the claim each time. */
export async function userOfClaims(
  { db, clock }: Connector,
  claims: Claims,
  rolesClaim: string,
): Promise<User> {
  const ssoId = JSON.stringify([claims.iss, claims.sub]);
  const roles = rolesOf(claims, rolesClaim);
  const address = email.safeParse(claims.email).data;
  const noRole = forbidden(
    `Your identity provider gives you no role (claim “${rolesClaim}”). Ask your admin for one.`,
  );

  const user = await db.write(async (tx) => {
    let row = await tx.selectFrom('users').selectAll().where('ssoId', '=', ssoId).executeTakeFirst();
    if (!row) {
      if (roles.length === 0) throw noRole;
      if (!address) throw forbidden('Your identity provider gave no email address for you.');
      row = await findUserRow(tx, address);
      if (!row)
        return insertUser(
          tx,
          {
            email: address,
            name: cut(typeof claims.name === 'string' ? claims.name : address, 100),
            roles,
            ssoId,
          },
          clock(),
        );
      // Otherwise anyone who can type an address at the provider could take over that account here.
      if (row.ssoId || claims.email_verified !== true) {
        throw forbidden(
          'An account with your email address exists, and your identity provider has not proved that it is yours.',
        );
      }
    }
    return userOf(
      await tx
        .updateTable('users')
        .set({ ssoId, roles: JSON.stringify(roles) })
        .where('id', '=', row.id)
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
  });
  if (user.disabled) throw forbidden('Your account is disabled. Ask your admin.');
  if (roles.length === 0) throw noRole;
  return user;
}
