import type { Generated } from 'kysely';
import { atExpiry, type Described } from './description.ts';

/** SQLite has no booleans, so both databases hold 0 or 1. */
export type Bit = 0 | 1;

export const bit = (value: boolean): Bit => (value ? 1 : 0);

export interface ServiceTables {
  properties: { name: string; value: string };
  rateLimits: { key: string; hits: number; expiresAt: number };
  users: {
    id: Generated<number>;
    email: string;
    name: string;
    /** A JSON list. */
    roles: string;
    passwordHash: string | null;
    /** Issuer and subject at the identity provider. */
    ssoId: string | null;
    totpSecret: string | null;
    /** The last time step whose code was accepted. */
    totpStep: Generated<number>;
    disabled: Generated<Bit>;
    /** Goes up when they lose a right or a credential. `actAs` refuses a request that read an earlier number. */
    epoch: Generated<number>;
    /** The operator has let this account use a password although single sign-on applies. */
    passwordKept: Generated<Bit>;
    passkeyCount: Generated<number>;
    createdAt: number;
  };
  recoveryCodes: { codeHash: string; userId: number };
  passkeys: {
    credentialId: string;
    userId: number;
    name: string;
    publicKey: string;
    counter: number;
    /** A JSON list: how a browser reaches its device. */
    transports: string;
    /**
     * Set by a password reset, in case an intruder added this passkey. Cleared once it is used after the new
     * password.
     */
    secondStepOnly: Bit;
    createdAt: number;
  };
  /** The passkey challenges that have been answered. */
  challenges: { challengeHash: string; expiresAt: number };
  sessions: {
    tokenHash: string;
    userId: number;
    method: 'password' | 'passkey' | 'sso';
    secondStepDone: Bit;
    byPasskey: Bit;
    address: string;
    userAgent: string;
    expiresAt: number;
  };
  /** `order` is encrypted: it holds a link. */
  mails: { id: Generated<number>; order: string; dueAt: number; tries: Generated<number> };
  links: {
    tokenHash: string;
    purpose: 'setup' | 'invitation' | 'reset';
    email: string | null;
    /** JSON: the roles or the team that the link confers. */
    terms: string;
    expiresAt: number;
  };
}

export const SERVICE_TABLES = {
  properties: { key: ['name'], lapses: 'never' },
  rateLimits: { key: ['key'], lapses: atExpiry },
  users: {
    key: ['id'],
    lapses: 'never',
    encrypted: { totpSecret: ({ id }: { id: number }) => `totp ${id}` },
  },
  recoveryCodes: { key: ['codeHash'], lapses: 'never' },
  sessions: { key: ['tokenHash'], lapses: atExpiry },
  links: { key: ['tokenHash'], lapses: atExpiry },
  passkeys: { key: ['credentialId'], lapses: 'never' },
  challenges: { key: ['challengeHash'], lapses: atExpiry },
  mails: { key: ['id'], lapses: 'never', encrypted: { order: () => 'mail' } },
} satisfies Described<ServiceTables>;
