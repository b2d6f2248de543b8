import type { VendorKeys } from '@trustedlogin-node/crypto';
import { isBound, openIdentifier, safeEqual, subkeyOf, unsealNotice } from '@trustedlogin-node/crypto';
import type { AnyNotice } from '@trustedlogin-node/protocol';
import { anyNotice } from '@trustedlogin-node/protocol';
import type { Team } from '../teams/store.ts';
import { apiKeyHashesOf } from '../teams/store.ts';
/**
 * What a notice says, if it is from the site that made this grant, and for this team. Only that site has the token,
 * so a SaaS can neither write nor change one, nor pass it off as another grant's or another team's.
 */
export function readNotice(
  sealed: string,
  secretId: string,
  team: Team,
  keys: VendorKeys[],
): AnyNotice | undefined {
  const boxKeys = keys.map(({ box }) => box);
  const notice = anyNotice.safeParse(unsealNotice(sealed, boxKeys)).data;
  if (notice?.secretId !== secretId || !apiKeyHashesOf(team).includes(notice.team)) return undefined;
  try {
    const identifier = openIdentifier(
      notice.envelope,
      boxKeys.map(({ secretKey }) => secretKey),
    );
    const genuine =
      isBound(secretId, notice.site, identifier) && safeEqual(notice.token, subkeyOf(identifier, 'notice'));
    return genuine ? notice : undefined;
  } catch {
    return undefined;
  }
}
