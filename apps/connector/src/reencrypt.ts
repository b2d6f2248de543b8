import { reencryptColumns } from '@trustedlogin-node/service';
import { ACTIVITY_NOTES } from './activity/store.ts';
import type { Connector } from './core/connector.ts';
import { LICENSES } from './help-desks/licenses.ts';
import { VENDOR_KEYS } from './keys/keyring.ts';
import { GRANT_DETAILS } from './notices/grants.ts';
import { SECRET_BOXES } from './secrets/links.ts';
import { TEAM_SECRETS } from './teams/store.ts';
export const reencryptConnector = (connector: Connector): Promise<number> =>
  reencryptColumns(connector, [
    VENDOR_KEYS,
    TEAM_SECRETS,
    LICENSES,
    ACTIVITY_NOTES,
    GRANT_DETAILS,
    SECRET_BOXES,
  ]);
