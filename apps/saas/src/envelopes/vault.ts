import { type Clock, SECOND_MS } from '@trustedlogin-node/protocol';
import { type Refusal, unavailable } from '@trustedlogin-node/service';
import nodeVault from 'node-vault';
import { z } from 'zod';
import type { EnvelopeVault } from '../core/envelope-vault.ts';
import type { VaultSettings } from '../core/settings.ts';

/** Well inside the five seconds that a Connector waits. */
const TIMEOUT_MS = 2500;

const lease = z.object({ auth: z.object({ lease_duration: z.number() }) });
const tokenFacts = z.object({ data: z.object({ ttl: z.number(), renewable: z.boolean().optional() }) });
const written = z.object({ data: z.object({ version: z.number() }) });
const secret = z.object({ data: z.object({ data: z.object({ ciphertext: z.string() }) }) });
const nothing = z.union([z.literal(''), z.undefined()]);
/** A missing mount, a wrong path and a soft delete are 404 too, but never with an empty list of errors. */
const missingKey = z.object({
  response: z.object({ statusCode: z.literal(404), body: z.object({ errors: z.tuple([]) }) }),
});

const statusOf = (error: unknown): number | undefined => Object(error).response?.statusCode;

/** Never the client's own error, which holds the token and the payload. */
function refusalOfVault(error: unknown): Refusal {
  const status = statusOf(error);
  const reason =
    error instanceof z.ZodError
      ? 'not the reply of a KV version 2 engine'
      : status
        ? `HTTP ${status}`
        : 'no answer';
  return unavailable(`Vault is not available (${reason}). Try again in a moment.`);
}

/** The client's own timeout does not cover a reply that drips in. */
function inTime<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('late')), TIMEOUT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function openVault(settings: VaultSettings, clock: Clock): EnvelopeVault {
  const { appRole, mount, path: root } = settings;
  const client = nodeVault({
    endpoint: settings.address,
    token: settings.token,
    namespace: settings.namespace,
    // Otherwise DEBUG would print tokens, and VAULT_SKIP_VERIFY, even as "false", would turn TLS checks off.
    debug: () => {},
    requestOptions: { timeout: TIMEOUT_MS, strictSSL: true },
  });
  let loggedIn = !appRole;
  let loggingIn: Promise<void> | undefined;
  let renewAt = 0;

  const renewHalfway = (seconds: number) => {
    renewAt = seconds > 0 ? clock() + (seconds * SECOND_MS) / 2 : Number.POSITIVE_INFINITY;
  };

  function logIn(): Promise<void> {
    loggingIn ??= inTime(client.approleLogin(appRole))
      .then((reply) => {
        renewHalfway(lease.parse(reply).auth.lease_duration);
        loggedIn = true;
      })
      .finally(() => {
        loggingIn = undefined;
      });
    return loggingIn;
  }

  async function authorised<Result>(request: () => Promise<Result>): Promise<Result> {
    if (!loggedIn) await logIn();
    try {
      return await request();
    } catch (error) {
      // A token that has expired or been revoked looks like any other 403.
      if (!appRole || statusOf(error) !== 403) throw error;
      await logIn();
      return request();
    }
  }

  const call = <Result>(schema: z.ZodType<Result>, request: () => Promise<unknown>): Promise<Result> =>
    inTime(authorised(request))
      .then((reply) => schema.parse(reply))
      .catch((error) => Promise.reject(refusalOfVault(error)));

  async function read(path: string): Promise<string | undefined> {
    const orMissing = (error: unknown) =>
      missingKey.safeParse(error).success ? null : Promise.reject(error);
    const found = await call(secret.nullable(), () =>
      client.read(`${mount}/data/${root}/${path}`).catch(orMissing),
    );
    return found?.data.data.ciphertext;
  }

  return {
    read,
    async write(path, ciphertext) {
      await call(written, () => client.write(`${mount}/data/${root}/${path}`, { data: { ciphertext } }));
    },
    async destroy(path) {
      await call(nothing, () => client.delete(`${mount}/metadata/${root}/${path}`));
    },
    // A read proves more than `sys/health`: the seal, the token, the policy and the mount.
    async check() {
      await read('readiness');
    },
    // The client's own renewal stops for good after one failure.
    async keepAlive() {
      if (clock() < renewAt) return;
      const { ttl, renewable } = (await call(tokenFacts, () => client.tokenLookupSelf())).data;
      renewHalfway(renewable ? (await call(lease, () => client.tokenRenewSelf())).auth.lease_duration : ttl);
    },
  };
}
