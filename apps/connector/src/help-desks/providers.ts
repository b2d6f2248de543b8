import { withQuery } from '@trustedlogin-node/protocol';
import type { Provider } from './provider.ts';
import { helpScoutApp } from './providers/help-scout.ts';
import { intercom } from './providers/intercom.ts';
import { freeScout, helpScoutLegacy } from './providers/legacy.ts';
import { zendesk } from './providers/zendesk.ts';
export const PROVIDERS: Provider[] = [zendesk, intercom, helpScoutApp, helpScoutLegacy, freeScout];

export const isLegacy = (provider: Provider): boolean => 'verify' in provider && provider.legacy === true;

/**
 * A legacy desk keeps the URL that it had with the WordPress Connector, so that moving here needs no change in the
 * desk.
 */
export const callbackUrlOf = (publicUrl: string, provider: Provider, accountId: number): string =>
  isLegacy(provider)
    ? withQuery(`${publicUrl}/`, {
        trustedlogin: 1,
        action: 'trustedlogin_webhook',
        provider: provider.id,
        ak_account_id: accountId,
      })
    : `${publicUrl}/help-desks/${accountId}/${provider.id}`;
