import { deviceOf, isolated } from '@trustedlogin-node/ui';
import type { Translate } from '../config/texts.ts';

/** A browser that is not known speaks for itself. */
export const deviceInWords = (t: Translate, userAgent: string) =>
  deviceOf(userAgent, (both) => t('device', both)) || isolated(userAgent);
