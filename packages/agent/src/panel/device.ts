import { deviceOf, isolated } from '@trustedlogin-node/ui';
import type { Translate } from '../config/texts.ts';

/** An unknown browser is shown by its raw user agent. */
export const deviceInWords = (t: Translate, userAgent: string) =>
  deviceOf(userAgent, (both) => t('device', both)) || isolated(userAgent);
