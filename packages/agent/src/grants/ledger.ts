import { randomHex } from '@trustedlogin-node/crypto';
import { hasPassed } from '@trustedlogin-node/protocol';
import { z } from 'zod';
import type { GrantInfo } from '../host.ts';
import { StoredDocument } from '../stores/document.ts';
import type { AgentStore } from '../stores/store.ts';

const userId = z.union([z.string(), z.number()]);

const grant = z.object({
  id: z.string(),
  /** `pending` until the SaaS and the host have both accepted it; `abandoned` if they never did. */
  state: z.enum(['pending', 'active', 'revoked', 'expired', 'abandoned']),
  secretId: z.string(),
  endpointHash: z.string(),
  identifierHash: z.string(),
  /** All that extending has to post again, encrypted. Gone once the grant ends. */
  posted: z.string().optional(),
  /** The SaaS's webhook URL for clients, encrypted. */
  webhookUrl: z.string().optional(),
  createdAt: z.number(),
  expiresAt: z.number().nullable(),
  grantedBy: z.object({ id: userId, name: z.string() }),
  email: z.string(),
  role: z.string(),
  baseRole: z.string(),
  capabilities: z.array(z.string()),
  readOnly: z.boolean(),
  reference: z.string().nullable(),
  userId: userId.nullable(),
  sessions: z.array(z.object({ tokenHash: z.string(), name: z.string() })),
  /** What is still to be undone elsewhere after the grant has ended. */
  owed: z.object({ saas: z.boolean(), user: z.boolean() }),
});

const ledger = z.object({ version: z.literal(1), salt: z.string(), grants: z.array(grant) });

export type Grant = z.infer<typeof grant>;

/** One vendor's grants on this site, newest first. At most one is pending or active. */
export type Ledger = z.infer<typeof ledger>;

export const openLedger = (store: AgentStore, namespace: string): StoredDocument<Ledger> =>
  new StoredDocument(store, `${namespace}:grants`, ledger, () => ({ version: 1, salt: '', grants: [] }));

/** The ledger with its salt, which is made on first need so that an unused agent writes nothing. */
export const readSalted = (document: StoredDocument<Ledger>): Promise<Ledger> =>
  document.update((value) => {
    value.salt ||= randomHex(32);
    return value;
  });

export const isLive = (grant: Grant, now: number): boolean =>
  grant.state === 'active' && !hasPassed(grant.expiresAt, now);

export const liveGrant = ({ grants }: Ledger, now: number): Grant | undefined =>
  grants.find((grant) => isLive(grant, now));

export const grantById = ({ grants }: Ledger, id: string): Grant | undefined =>
  grants.find((grant) => grant.id === id);

/** The grants that the customer has seen come into force. */
export const history = ({ grants }: Ledger): Grant[] =>
  grants.filter(({ state }) => state !== 'pending' && state !== 'abandoned');

export const infoOf = (grant: Grant): GrantInfo => ({
  grantId: grant.id,
  email: grant.email,
  role: grant.role,
  baseRole: grant.baseRole,
  capabilities: [...grant.capabilities],
  readOnly: grant.readOnly,
  expiresAt: grant.expiresAt === null ? null : new Date(grant.expiresAt),
  reference: grant.reference,
  userId: grant.userId,
});
