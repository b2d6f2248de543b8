import type { Rights } from '@trustedlogin-node/protocol';
import { oneLine, timeLeft } from '@trustedlogin-node/protocol';
export const rightsInWords = ({ role, readOnly, approval }: Rights): string =>
  [oneLine(role), readOnly && 'read-only', approval && 'each login needs approval']
    .filter(Boolean)
    .join(', ');

export const endInWords = (expiresAt: number | null, now: number): string =>
  expiresAt === null ? 'when revoked' : timeLeft(expiresAt, now);
