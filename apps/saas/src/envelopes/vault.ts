import { randomHex } from '@trustedlogin-node/crypto';
import type { Clock } from '@trustedlogin-node/protocol';
import { unavailable, type Warnings } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { EnvelopeVault, VaultHealth } from '../core/envelope-vault.ts';
import { SoftDeleted } from '../core/envelope-vault.ts';
import type { VaultSettings } from '../core/settings.ts';
import { clientOf, explained, inTime, SetupError, statusOf } from './vault-client.ts';
import { loginOf } from './vault-login.ts';

const written = z.object({ data: z.object({ version: z.number(), deletion_time: z.string().optional() }) });
const secret = z.object({ data: z.object({ data: z.object({ ciphertext: z.string() }) }) });
const nothing = z.union([z.literal(''), z.undefined()]);
/** A missing mount, a wrong path and a soft delete are 404 too, but never with an empty list of errors. */
const missingKey = z.object({
  response: z.object({ statusCode: z.literal(404), body: z.object({ errors: z.tuple([]) }) }),
});

const softDeleted = z.object({
  response: z.object({
    statusCode: z.literal(404),
    body: z.object({ data: z.object({ metadata: z.object({}) }) }),
  }),
});

export function openVault(settings: VaultSettings, clock: Clock, warnings: Warnings) {
  const { mount, path: root } = settings;
  const client = clientOf(settings);
  const { authorised, keepAlive, limitsOfSecretId } = loginOf(client, settings, clock, warnings);
  let proving: Promise<void> | undefined;
  let proven = false;
  let hasWorked = false;
  const probePath = `readiness-${randomHex(6)}`;

  async function read(path: string): Promise<string | undefined> {
    const orMissing = (error: unknown) =>
      missingKey.safeParse(error).success ? null : Promise.reject(error);
    const found = await inTime(
      authorised(() => client.read(`${mount}/data/${root}/${path}`).catch(orMissing)),
    );
    return secret.nullable().parse(found)?.data.data.ciphertext;
  }

  async function write(path: string, ciphertext: string): Promise<void> {
    // `cas: 0` writes only if the path is new, which ours always are. Some mounts require the option.
    const body = { options: { cas: 0 }, data: { ciphertext } };
    const reply = await inTime(authorised(() => client.write(`${mount}/data/${root}/${path}`, body)));
    if (reply === '') throw new SetupError('TL_VAULT_MOUNT is a KV version 1 engine. It must be version 2.');
    if (written.parse(reply).data.deletion_time)
      throw new SetupError(
        'Vault would delete live envelopes. Set delete_version_after to 0s on TL_VAULT_MOUNT.',
      );
  }

  async function destroy(path: string): Promise<void> {
    nothing.parse(await inTime(authorised(() => client.delete(`${mount}/metadata/${root}/${path}`))));
  }

  /** Writes, reads and destroys a value, since nothing less tests the seal, the token, the policy and the mount. */
  async function prove(): Promise<void> {
    // Removes what an earlier try left. Tries share one path, or they would pile up on KV version 1, where this
    // fails.
    await destroy(probePath).catch((error) => (statusOf(error) ? undefined : Promise.reject(error)));
    const failure = await write(probePath, 'probe')
      .then(() => read(probePath))
      .then(
        () => undefined,
        (error) => error,
      );
    await destroy(probePath).catch((error) => Promise.reject(failure ?? error));
    if (failure) throw failure;
    proven = true;
    hasWorked = true;
  }

  async function probe(): Promise<void> {
    if (proven) return void (await read('readiness'));
    proving ??= prove().finally(() => {
      proving = undefined;
    });
    await proving;
  }

  const refusing = <Result>(work: Promise<Result>) =>
    work.catch((error) =>
      Promise.reject(
        softDeleted.safeParse(error).success ? new SoftDeleted() : unavailable(explained(error).message),
      ),
    );

  async function check(): Promise<VaultHealth> {
    const problem = await probe().then(() => undefined, explained);
    warnings.set('vault', problem && `${problem.message} Meanwhile grants and logins fail.`);
    const unrenewed = problem ? undefined : await inTime(keepAlive()).then(() => undefined, explained);
    warnings.set(
      'vault renewal',
      unrenewed &&
        `The token cannot be looked up or renewed, which Vault's default policy allows. ${unrenewed.message}`,
    );
    return { problem: problem?.message, neverWorked: problem instanceof SetupError && !hasWorked };
  }

  const vault: EnvelopeVault = {
    read: (path) => refusing(read(path)),
    write: (path, ciphertext) =>
      refusing(
        write(path, ciphertext).catch((error) => {
          // The mount or the policy may have changed since.
          if (explained(error) instanceof SetupError) proven = false;
          throw error;
        }),
      ),
    destroy: (path) => refusing(destroy(path)),
    check,
  };
  return { ...vault, limitsOfSecretId };
}
