import { email } from '@trustedlogin-node/service';
import { normalRoles } from '../core/roles.ts';
import type { SsoSettings } from '../core/settings.ts';
import type { Vouched } from './oidc.ts';

/** Keycloak gives these to everyone. */
const BUILT_IN = /^(offline_access|uma_authorization|default-roles-.*)$/;

const GROUP_CLAIMS = ['groups', 'group', 'cognito:groups', 'memberOf'];

/** Where Entra, AD FS, Keycloak and Zitadel put roles. Groups count only by a setting: any of them might be called "support". */
function claimsToRead({ rolesClaim, roleMap, clientId }: SsoSettings): string[] {
  if (rolesClaim) return [rolesClaim];
  const roles = [
    'roles',
    'role',
    'realm_access.roles',
    `resource_access.${clientId}.roles`,
    'urn:zitadel:iam:org:project:roles',
  ];
  return roleMap ? [...roles, ...GROUP_CLAIMS] : roles;
}

/** The name may be a path, as in `realm_access.roles`, and its parts may hold dots themselves. */
function valueAt(parent: unknown, path: string): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  if (Object.hasOwn(parent, path)) return Reflect.get(parent, path);
  const name = Object.keys(parent).find((each) => path.startsWith(`${each}.`));
  return name && valueAt(Reflect.get(parent, name), path.slice(name.length + 1));
}

const valuesOf = ({ claims, accessClaims }: Vouched, name: string) =>
  valueAt(claims, name) ?? valueAt(accessClaims, name);

function parsedList(text: string): unknown {
  try {
    return text.startsWith('[') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A list of names or of objects, an object whose keys are the names, or one text. */
function namesIn(value: unknown, known: string[]): string[] {
  if (Array.isArray(value))
    return value.flatMap((each) =>
      [typeof each === 'object' ? (each?.name ?? each?.value ?? each?.key) : each].filter(
        (name) => typeof name === 'string',
      ),
    );
  if (typeof value === 'object')
    return Object.entries(value ?? {}).flatMap(([name, held]) => (held ? name : []));
  if (typeof value !== 'string') return [];
  const list = parsedList(value);
  if (list) return namesIn(list, known);
  if (value.includes('=') || known.includes(value.toLowerCase())) return [value];
  // Split at spaces only if every word is a known role, so that "Former administrator" does not make an admin.
  return value.split(value.split(' ').every((word) => known.includes(word)) ? ' ' : /[,;]/);
}

/** `known` are the roles that mean something here. With a map, only what it names counts. */
export function rolesOf(settings: SsoSettings, vouched: Vouched, known: string[]): string[] {
  const { roleMap } = settings;
  const meaningful = roleMap?.map(({ name }) => name) ?? known;
  const names = normalRoles(
    claimsToRead(settings).flatMap((claim) => namesIn(valuesOf(vouched, claim), meaningful)),
  );
  // Keycloak writes a group as a path.
  const bare = (name: string) => name.replace(/^\//, '');
  if (!roleMap) return normalRoles(names.map(bare)).filter((name) => !BUILT_IN.test(name));
  return normalRoles(
    roleMap.filter(({ name }) => names.map(bare).includes(bare(name))).flatMap(({ roles }) => roles),
  );
}

/** Which setting would give this person a role. It names claims, never their values. */
export function adviceOnRoles(settings: SsoSettings, vouched: Vouched): string {
  const read = claimsToRead(settings);
  if (settings.roleMap && read.some((claim) => valuesOf(vouched, claim)))
    return 'None of your groups is in TL_OIDC_ROLE_MAP.';
  const other = [...claimsToRead({ ...settings, rolesClaim: undefined }), ...GROUP_CLAIMS].find(
    (claim) => !read.includes(claim) && valuesOf(vouched, claim),
  );
  if (other)
    return `It sent “${other}”: set TL_OIDC_ROLES_CLAIM=${other}, and name each group's role in TL_OIDC_ROLE_MAP.`;
  const cause = vouched.userInfo === 'read' ? '' : 'Its user-info route refused. ';
  return `${cause}Have it send the claim “${read[0]}”, which may take another scope in TL_OIDC_SCOPE; name another claim in TL_OIDC_ROLES_CLAIM; or set TL_OIDC_ROLES=local to manage roles here.`;
}

const isTrue = (value: unknown) => ['true', '1'].includes(String(value).toLowerCase());

/** Entra and AD FS may give the address only as a user name, which proves nothing. */
export function addressOf({ claims }: Vouched): { address?: string; verified: boolean } {
  const [own, ...others] = ['email', 'upn', 'preferred_username', 'unique_name'].map(
    (name) => email.safeParse(claims[name]).data,
  );
  return {
    address: own ?? others.find(Boolean),
    verified: own !== undefined && (isTrue(claims.email_verified) || isTrue(claims.xms_edov)),
  };
}
