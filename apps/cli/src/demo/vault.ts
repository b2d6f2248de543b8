import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { baseUrl, messageOf, send } from '@trustedlogin-node/protocol';
import { dataDirOf, readEnvironment } from '@trustedlogin-node/service';
import * as z from 'zod';
import policy from '../../../../deploy/vault-policy.hcl?raw';
import { print, warn } from '../output.ts';
import { stopSignal } from '../running.ts';

const POLL_MS = 1000;
const ROLE = 'auth/approle/role/trustedlogin';

const sealStatus = z.object({ initialized: z.boolean(), sealed: z.boolean() });
const initReply = z.object({ keys: z.tuple([z.string()]), root_token: z.string() });
const listing = z.object({ data: z.record(z.string(), z.unknown()) });

const readSettings = () =>
  readEnvironment(process.env, {
    VAULT_ADDR: baseUrl,
    VAULT_ROLE_ID: z.string(),
    VAULT_SECRET_ID: z.string(),
  });
type Settings = ReturnType<typeof readSettings>;

async function call({ VAULT_ADDR }: Settings, path: string, token?: string, body?: object): Promise<unknown> {
  const { status, text } = await send({
    service: 'Vault',
    url: `${VAULT_ADDR}/v1/${path}`,
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...(token && { 'x-vault-token': token }) },
    body: body && JSON.stringify(body),
    timeoutMs: 30_000,
  });
  if (status >= 300) throw new Error(`Vault answered ${path} with HTTP ${status}.`);
  return text ? JSON.parse(text) : undefined;
}

/** Every step can be repeated, so a set-up that was cut short is finished by the next. */
async function configure(settings: Settings, token: string): Promise<void> {
  const asRoot = (path: string, body?: object) => call(settings, path, token, body);
  const has = async (path: string, mount: string) => mount in listing.parse(await asRoot(path)).data;
  const { VAULT_ROLE_ID: role_id, VAULT_SECRET_ID: secret_id } = settings;

  if (!(await has('sys/mounts', 'secret/')))
    await asRoot('sys/mounts/secret', { type: 'kv', options: { version: '2' } });
  if (!(await has('sys/auth', 'approle/'))) await asRoot('sys/auth/approle', { type: 'approle' });
  await asRoot('sys/policies/acl/trustedlogin', { policy });
  await asRoot(ROLE, { token_policies: ['trustedlogin'], token_ttl: '1h', token_max_ttl: '4h' });
  await asRoot(`${ROLE}/role-id`, { role_id });
  await call(settings, 'auth/approle/login', undefined, { role_id, secret_id }).catch(() =>
    asRoot(`${ROLE}/custom-secret-id`, { secret_id }),
  );
}

/** Gives the root token, once Vault is initialised and unsealed. */
async function open(settings: Settings, keyFile: string): Promise<string> {
  const { initialized, sealed } = sealStatus.parse(await call(settings, 'sys/seal-status'));
  if (!initialized) {
    const keys = await call(settings, 'sys/init', undefined, { secret_shares: 1, secret_threshold: 1 });
    writeFileSync(keyFile, JSON.stringify(keys), { mode: 0o600, flush: true });
  }
  if (!existsSync(keyFile))
    throw new Error(
      'Vault was initialised, but its unseal key is gone. Start afresh: docker compose down --volumes',
    );
  const { keys, root_token } = initReply.parse(JSON.parse(readFileSync(keyFile, 'utf8')));
  if (sealed) await call(settings, 'sys/unseal', undefined, { key: keys[0] });
  return root_token;
}

/** Sets the demo's Vault up, and unseals it after each restart. Keeping the unseal key on disk is for a demo only. */
export async function tendVault(): Promise<void> {
  const settings = readSettings();
  const folder = dataDirOf(process.env);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stop = new AbortController();
  stopSignal().then(() => stop.abort());

  let configured = false;
  let lastProblem = '';
  while (!stop.signal.aborted) {
    try {
      const token = await open(settings, join(folder, 'vault-keys.json'));
      if (!configured) await configure(settings, token).then(() => print('Vault is ready.'));
      configured = true;
    } catch (error) {
      if (messageOf(error) !== lastProblem) warn(messageOf(error));
      lastProblem = messageOf(error);
      configured = false;
    }
    await sleep(POLL_MS, undefined, { signal: stop.signal }).catch(() => {});
  }
}
