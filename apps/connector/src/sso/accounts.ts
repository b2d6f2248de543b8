import { cut } from '@trustedlogin-node/protocol';
import type { Site, StoredLink, User } from '@trustedlogin-node/service';
import {
  changeRights,
  conflict,
  findUser,
  findUserRow,
  forbidden,
  insertUser,
  listInvitations,
  Refusal,
  shutOut,
  spendLiveLink,
  userOf,
  withdrawLinks,
} from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { DEFAULT_ROLES } from '../core/roles.ts';
import type { SsoSettings } from '../core/settings.ts';
import type { Tx } from '../core/tables.ts';
import { removalMarksOf, requireAnAdmin, storeRoles } from '../people/people.ts';
import { listTeams } from '../teams/store.ts';
import { addressOf, adviceOnRoles, rolesOf } from './claims.ts';
import type { Vouched } from './oidc.ts';

/** Why the browser went to the provider, if not simply to sign in. */
export interface Purpose {
  /** The signed-in person who asked to link their account. */
  linking?: User;
  /** The token of an invitation. */
  invitation?: string;
}

interface Arrival extends Purpose {
  site: Site;
  ssoId: string;
  name: string;
  address?: string;
  verified: boolean;
  /** Absent where roles are managed here. */
  roles?: string[];
}

async function create(
  tx: Tx,
  { site, ssoId, name, roles }: Arrival,
  address: string,
  invitedAs?: string[],
): Promise<User> {
  await withdrawLinks(tx, (link) => link.email === address);
  await tx.deleteFrom('properties').where('name', 'in', removalMarksOf(ssoId, address)).execute();
  return insertUser(tx, { email: address, name, roles: roles ?? invitedAs, ssoId }, site.service.clock());
}

async function invitationTo(tx: Tx, site: Site, address: string): Promise<StoredLink | undefined> {
  const link = (await listInvitations(site.service, tx)).findLast((each) => each.email === address);
  const maker = link?.terms.invitedBy;
  return !maker || (await site.mayConfer(tx, maker, link.terms)) ? link : undefined;
}

/** The account of someone whom the provider has not vouched for here before. */
async function accountOfNewcomer(tx: Tx, arrival: Arrival): Promise<User> {
  const { site, ssoId, address, verified, roles, linking, invitation } = arrival;
  if (linking) return linking;
  if (invitation) {
    const link = await spendLiveLink(site, tx, invitation);
    if (link.purpose !== 'invitation' || !link.email) throw conflict('This link is no invitation.');
    return create(tx, arrival, link.email, link.terms.roles);
  }
  if (!address)
    throw forbidden(
      'Your identity provider gave no email address for you. TL_OIDC_SCOPE must include email.',
    );

  const row = await findUserRow(tx, address);
  // Otherwise anyone who can type an address at the provider could take over that account here.
  if (row && (row.ssoId || !verified))
    throw forbidden(
      'An account with your email address exists, and your identity provider has not proved that it is yours. Sign in to it, and link it under Account.',
    );
  if (row) return userOf(row);

  const invited = verified ? await invitationTo(tx, site, address) : undefined;
  const removed = await tx
    .selectFrom('properties')
    .select('name')
    .where('name', 'in', removalMarksOf(ssoId, address))
    .executeTakeFirst();
  if (!invited && (removed || !roles))
    throw forbidden(
      'You have no account here. Ask an admin of this Connector for an invitation, and start from its link.',
    );
  return create(tx, arrival, address, invited?.terms.roles);
}

/** Links the account. The provider now decides whether they get in, so their password and their links are removed. */
async function tie(tx: Tx, user: User, ssoId: string): Promise<void> {
  await tx.updateTable('users').set({ ssoId, passwordKept: 0 }).where('id', '=', user.id).execute();
  if (user.linked && !user.hasPassword && !user.passwordKept) return;
  await shutOut(tx, user, { passwordHash: null, links: (link) => link.email === user.email });
}

/** Finds or makes the account of someone whom the provider vouches for. Its roles, if it gives them, replace theirs. */
export async function userOfClaims(
  connector: Connector,
  site: Site,
  settings: SsoSettings,
  vouched: Vouched,
  purpose: Purpose,
): Promise<User> {
  const { claims } = vouched;
  const known = [
    ...DEFAULT_ROLES,
    ...(await listTeams(connector)).flatMap(({ approvedRoles }) => approvedRoles),
  ];
  const roles = settings.roles === 'provider' ? rolesOf(settings, vouched, known) : undefined;
  const mail = addressOf(vouched);
  const name = cut(typeof claims.name === 'string' ? claims.name : (mail.address ?? claims.sub), 100);
  const arrival = { site, ssoId: JSON.stringify([claims.iss, claims.sub]), name, roles, ...mail, ...purpose };
  const noRole = forbidden(
    `Your identity provider gives you no role. Ask your admin for one. ${adviceOnRoles(settings, vouched)}`,
  );

  // Roles may be missing only because the user-info route failed. Then the sign-in fails, and no role is taken away.
  const outage =
    vouched.userInfo === 'failed' &&
    new Refusal(
      502,
      'unavailable',
      'Your identity provider’s user-info route failed, so nothing was changed. Try again.',
    );
  if (roles?.length === 0 && vouched.userInfo !== 'read') throw outage || noRole;

  const userId = await changeRights(connector, { user: purpose.linking }, async (tx) => {
    const row = await tx
      .selectFrom('users')
      .selectAll()
      .where('ssoId', '=', arrival.ssoId)
      .executeTakeFirst();
    if (row && purpose.linking && row.id !== purpose.linking.id)
      throw conflict('That account at your identity provider is linked to someone else here.');
    if (!row && roles?.length === 0) throw noRole;
    if (outage && !row && !arrival.address) throw outage;
    const found = row ? userOf(row) : await accountOfNewcomer(tx, arrival);
    if (outage && roles && found.roles.some((role) => !roles.includes(role))) throw outage;
    await tie(tx, found, arrival.ssoId);
    if (roles) await storeRoles(tx, found, roles);
    // The provider may demote the last admin, but a click here must not.
    if (purpose.linking) await requireAnAdmin(tx);
    return found.id;
  });
  const user = await findUser(connector.db.read, userId);
  // Refused only after the commit, so that a loss of roles is stored.
  if (!user || user.disabled) throw forbidden('Your account is disabled. Ask your admin.');
  if (roles?.length === 0) throw noRole;
  return user;
}
