import { expiryInSeconds, messageOf, RemoteError } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import type { Posted } from '../ledger/site-key.ts';

export const post = ({ saas }: Context, posted: Posted, expiresAt: number | null) =>
  saas.saveGrant({ ...posted, expiresAt: expiryInSeconds(expiresAt) ?? false });

export const asAgentError = (error: unknown) =>
  error instanceof RemoteError ? new AgentError('saas_failed', messageOf(error)) : error;
