import { RemoteError, send, within } from '@trustedlogin-node/protocol';
import nodeVault from 'node-vault';
import type { VaultSettings } from '../core/settings.ts';

/** Well inside the five seconds that a Connector waits. */
const TIMEOUT_MS = 2500;

interface Request {
  method: string;
  uri: string;
  headers: Record<string, string>;
  json?: unknown;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * Replaces node-vault's transport, which puts the token in its errors and turns TLS checks off for any
 * VAULT_SKIP_VERIFY.
 */
async function request({ method, uri, headers, json }: Request) {
  const body = typeof json === 'object' ? JSON.stringify(json) : undefined;
  const ask = (url: string) =>
    send({
      service: 'Vault',
      url,
      method,
      headers: { ...headers, 'content-type': 'application/json' },
      body,
      timeoutMs: TIMEOUT_MS,
    });
  let reply = await ask(uri);
  // A standby node names the active one.
  const active = reply.status === 307 && new URL(reply.headers.location ?? '', uri);
  if (active && (active.protocol === 'https:' || uri.startsWith('http:'))) reply = await ask(active.href);
  return { statusCode: reply.status, body: parsed(reply.text), request: { path: new URL(uri).pathname } };
}

export const clientOf = ({ address, token, namespace }: VaultSettings) =>
  nodeVault({
    endpoint: address,
    token,
    namespace,
    // Otherwise DEBUG would print tokens.
    debug: () => {},
    'request-promise': { defaults: () => request },
  } as nodeVault.VaultOptions);

export const statusOf = (error: unknown): number | undefined => Object(error).response?.statusCode;

/** Vault answers, and will go on refusing until someone changes its set-up or ours. */
export class SetupError extends Error {}

const BY_STATUS: Record<number, string> = {
  400: 'Vault refuses the request (HTTP 400). TL_VAULT_MOUNT must name a KV version 2 engine.',
  403: 'Vault denies permission (HTTP 403). Check that the token has not expired, and that its policy covers TL_VAULT_MOUNT and TL_VAULT_PATH.',
  404: 'Vault has nothing at that path (HTTP 404). Check TL_VAULT_MOUNT and VAULT_NAMESPACE.',
};

/** An error that is safe to show. node-vault's message is never used, because it is whatever the server sent. */
export function explained(error: unknown): Error {
  if (error instanceof SetupError || error instanceof RemoteError) return error;
  const status = statusOf(error);
  const advice = status && BY_STATUS[status];
  if (advice) return new SetupError(advice);
  if (status === 503) return new Error('Vault is sealed or has no active node (HTTP 503).');
  return new Error(
    status ? `Vault failed (HTTP ${status}).` : 'Vault gave no usable answer. Check VAULT_ADDR.',
  );
}

/** One deadline for a whole call, including any login and retry. */
export const inTime = <Result>(work: Promise<Result>): Promise<Result> =>
  within(TIMEOUT_MS, 'Vault', () => work);
