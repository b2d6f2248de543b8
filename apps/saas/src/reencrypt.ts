import { reencryptColumns } from '@trustedlogin-node/service';
import type { Saas } from './core/saas.ts';
import { ENVELOPES } from './envelopes/envelopes.ts';
import { reencryptInVault } from './envelopes/move.ts';
import { NOTICES } from './notices/notices.ts';
import { WEBHOOKS } from './webhooks/settings.ts';
export const reencryptSaas = async (saas: Saas): Promise<number> =>
  (await reencryptColumns(saas, [WEBHOOKS, ENVELOPES, NOTICES])) + (await reencryptInVault(saas));
