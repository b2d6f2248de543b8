// As much of Vault as our code and the recording use. `vault-recording.test.js` holds it to the recording.
import { stub } from '../support/servers.js';
import { hex } from '../support/wire.js';

export const ROOT_TOKEN = 'dummy-root-token';
const UNSEAL_KEY = 'dummy-unseal-key';

const errors = (status, ...messages) => ({ status, body: { errors: messages } });
const data = (value) => ({ body: { data: value } });
const DONE = { status: 204 };
const DENIED = errors(403, 'permission denied');
const CAPABILITIES = { GET: 'read', POST: 'update', DELETE: 'delete', LIST: 'list' };

const parsePolicy = (text) =>
  [...text.matchAll(/path "(.+?)" \{\s*capabilities = (\[.*?\])/g)].map(([, path, list]) => [
    new RegExp(`^${path.replaceAll('+', '[^/]+').replace(/\*$/, '.*')}$`),
    JSON.parse(list),
  ]);
const secondsOf = (duration) => Number.parseInt(duration, 10) * (String(duration).endsWith('h') ? 3600 : 1);

function keyValue(vault, method, path, query, body) {
  const [, kind, key] = /^secret\/([^/]*)\/?(.*)$/.exec(path);
  const versions = vault.secrets.get(key);
  if (vault.kv.version === 1) return method === 'GET' ? errors(404) : DONE;
  if (kind === 'data' && method === 'POST') {
    if (vault.kv.cas_required && body.options?.cas === undefined)
      return errors(400, 'check-and-set parameter required for this call');
    if (!body.data) return errors(400, 'no data provided');
    if (body.options?.cas === 0 && versions)
      return errors(400, 'check-and-set parameter did not match the current version');
    vault.secrets.set(key, [...(versions ?? []), { data: body.data }]);
    return data({ version: vault.secrets.get(key).length, deletion_time: vault.kv.deletion_time });
  }
  if (kind === 'data' && method === 'GET') {
    const version = Number(query.get('version') ?? versions?.length);
    const found = versions?.[version - 1];
    if (!found) return errors(404);
    return {
      status: found.deleted ? 404 : 200,
      ...data({ data: found.deleted ? null : found.data, metadata: { version } }),
    };
  }
  if (kind === 'data') {
    versions.at(-1).deleted = true;
    return DONE;
  }
  if (kind !== 'metadata')
    return {
      status: 404,
      body: { data: null, warnings: ['Invalid path for a versioned K/V secrets engine.'] },
    };
  if (method === 'DELETE') {
    vault.secrets.delete(key);
    return DONE;
  }
  const folder = key.replace(/\/?$/, '/');
  const keys = [...vault.secrets.keys()]
    .filter((each) => each.startsWith(folder))
    .map((each) => each.slice(folder.length).replace(/\/.*/, '/'));
  return keys.length > 0 ? data({ keys: [...new Set(keys)].sort() }) : errors(404);
}

/** From Vault's documentation, as are `token_num_uses` and the limits of a secret id: the recording has none of them. */
function lookUpSecretId(vault, { secret_id_ttl = 0, secret_id_num_uses = 0, logins }) {
  if (secret_id_num_uses && logins >= secret_id_num_uses) return DONE;
  const ends = new Date(vault.clock() + secret_id_ttl * 1000).toISOString();
  return data({
    secret_id_ttl,
    secret_id_num_uses: secret_id_num_uses && secret_id_num_uses - logins,
    expiration_time: secret_id_ttl ? ends : '0001-01-01T00:00:00Z',
  });
}

function administer(vault, method, path, body) {
  const [, area, name, part] =
    /^(sys\/mounts|sys\/auth|sys\/policies\/acl|auth\/approle\/role)\/?([^/]*)\/?(.*)$/.exec(path);
  const enabled = { 'sys/mounts': vault.mounts, 'sys/auth': vault.authMethods }[area];
  if (enabled && method === 'GET')
    return data(Object.fromEntries([...enabled].map((each) => [`${each}/`, {}])));
  if (enabled?.has(name)) return errors(400, 'path is already in use');
  if (enabled) enabled.add(name);
  else if (area === 'sys/policies/acl') vault.policies.set(name, parsePolicy(body.policy));
  else if (part === 'secret-id/lookup') return lookUpSecretId(vault, vault.roles.get(name));
  else if (part === 'role-id' && method === 'GET') return data({ role_id: name });
  else vault.roles.set(name, { role_id: name, ...vault.roles.get(name), ...body });
  return DONE;
}

function tokenRoute(vault, path, token, body) {
  if (path.endsWith('lookup-self'))
    return data({
      ttl: token.ttl ? Math.ceil((token.until - vault.clock()) / 1000) : 0,
      renewable: Boolean(token.ttl),
      period: token.period,
      num_uses: token.uses ?? 0,
    });
  if (!token.ttl) return errors(400, 'lease is not renewable');
  const now = vault.clock();
  token.until = Math.min(now + secondsOf(body.increment ?? token.ttl) * 1000, token.last);
  return { body: { auth: { lease_duration: Math.round((token.until - now) / 1000), renewable: true } } };
}

function logIn(vault, { role_id, secret_id }) {
  const [role_name, role] = [...vault.roles].find(([, each]) => each.role_id === role_id) ?? [];
  if (!role || role.secret_id !== secret_id)
    return errors(400, role ? 'invalid secret id' : 'invalid role ID');
  const [client_token, ttl, now] = [vault.newToken(), secondsOf(role.token_ttl), vault.clock()];
  role.logins = (role.logins ?? 0) + 1;
  vault.tokens.set(client_token, {
    uses: role.token_num_uses,
    policies: role.token_policies,
    ttl,
    until: now + ttl * 1000,
    last: now + secondsOf(role.token_max_ttl) * 1000,
  });
  return { body: { auth: { client_token, lease_duration: ttl, renewable: true, metadata: { role_name } } } };
}

function answer(vault, request) {
  const url = new URL(request.url, 'http://stand-in');
  const path = url.pathname.slice('/v1/'.length);
  const method = url.searchParams.has('list') ? 'LIST' : request.method;
  const body = request.body ? JSON.parse(request.body) : {};
  const { initialized, sealed } = vault;

  if (path === 'sys/health') return { status: sealed ? 503 : 200, body: { initialized, sealed } };
  if (path === 'sys/seal-status') return { body: { initialized, sealed } };
  if (path === 'sys/init') {
    vault.initialized = true;
    return initialized
      ? errors(400, 'Vault is already initialized')
      : { body: { keys: [UNSEAL_KEY], root_token: ROOT_TOKEN } };
  }
  if (path === 'sys/unseal') {
    vault.sealed &&= body.key !== UNSEAL_KEY;
    return { body: { sealed: vault.sealed } };
  }
  if (sealed) return errors(503, 'Vault is sealed');
  if (path === 'auth/approle/login' && vault.authMethods.has('approle')) return logIn(vault, body);

  if (!request.headers['x-vault-token']) return errors(400, 'missing client token');
  const token = vault.tokens.get(request.headers['x-vault-token']);
  if (!token || token.until <= vault.clock() || token.uses === 0) return DENIED;
  if (token.uses) token.uses--;
  if (path.startsWith('auth/token/')) return tokenRoute(vault, path, token, body);
  const rules = token.policies?.flatMap((name) => vault.policies.get(name));
  const asked = method === 'LIST' ? path.replace(/\/?$/, '/') : path;
  if (
    rules &&
    !rules.some(([pattern, allowed]) => pattern.test(asked) && allowed.includes(CAPABILITIES[method]))
  )
    return DENIED;
  if (/^(sys|auth)\//.test(path)) return administer(vault, method, path, body);
  if (!vault.mounts.has(path.split('/')[0])) return errors(404, `no handler for route '${path}'`);
  return keyValue(vault, method, path, url.searchParams, body);
}

/** Like a development server, or with `fresh` like a production one before its first start. */
export async function vaultStandIn({ clock = Date.now, fresh = false } = {}) {
  const vault = await stub((request) => vault.reply(request));
  return Object.assign(vault, {
    clock,
    reply: (request) => answer(vault, request),
    initialized: !fresh,
    sealed: fresh,
    mounts: new Set(fresh ? [] : ['secret']),
    authMethods: new Set(),
    /** The mount's `version`, its `cas_required`, and the `deletion_time` that `delete_version_after` gives. */
    kv: {},
    secrets: new Map(),
    policies: new Map(),
    roles: new Map(),
    tokens: new Map([[ROOT_TOKEN, {}]]),
    newToken: () => `token-${hex(8)}`,
    env: { VAULT_ADDR: vault.url, VAULT_TOKEN: ROOT_TOKEN },
  });
}
