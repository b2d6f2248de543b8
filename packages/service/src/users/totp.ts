import { randomHex } from '@trustedlogin-node/crypto';
import type { Queries } from '@trustedlogin-node/database';
import { asciiOf, MINUTE_MS } from '@trustedlogin-node/protocol';
import { Secret, TOTP } from 'otpauth';
import { forgive, spend } from '../rate-limit.ts';
import { conflict, invalid } from '../refusal.ts';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { SERVICE_TABLES } from '../storage/tables.ts';
import { actAs, shutOut } from './rights.ts';
import type { Session } from './sessions.ts';
import type { User } from './users.ts';

const RECOVERY_CODES = 10;
const CODE_LIMIT = { name: 'second step', max: 10, windowMs: 10 * MINUTE_MS };

const contextOf = SERVICE_TABLES.users.encrypted.totpSecret;

const cleaned = (code: string) => asciiOf(code).replace(/[\s-]/g, '').toLowerCase();
const recoveryHashOf = ({ masterKey }: Service, user: User, code: string) =>
  masterKey.hash(`recovery ${user.id}`, cleaned(code));
const wrongCode = () => invalid('That code is wrong or was already used. Wait for the next one.', 'code');

/** The time step that the code belongs to, allowing one step of clock drift. */
function stepOf({ clock }: Service, secret: Secret, code: string): number | undefined {
  const totp = new TOTP({ secret });
  const timestamp = clock();
  const drift = /^\d{6}$/.test(cleaned(code))
    ? totp.validate({ token: cleaned(code), timestamp, window: 1 })
    : null;
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}

/** The secret shown during set-up. It derives from the session's token, so it survives a reload without being stored. */
export const offeredTotp = (service: Service, issuer: string, { token, user }: Session): TOTP =>
  new TOTP({
    issuer,
    label: user.email,
    secret: Secret.fromHex(service.masterKey.seed(`totp ${token}`).slice(0, 40)),
  });

export async function replaceRecoveryCodes(
  service: Service,
  tx: Queries<ServiceTables>,
  user: User,
): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () => randomHex(8).replace(/.{4}(?=.)/g, '$&-'));
  await tx.deleteFrom('recoveryCodes').where('userId', '=', user.id).execute();
  await tx
    .insertInto('recoveryCodes')
    .values(codes.map((code) => ({ userId: user.id, codeHash: recoveryHashOf(service, user, code) })))
    .execute();
  return codes;
}

/** Turns the second step on, ends the user's sessions, and gives the recovery codes. */
export async function enrol(
  service: Service,
  user: User,
  { secret }: TOTP,
  code: string,
): Promise<{ codes: string[]; user: User }> {
  const totpStep = stepOf(service, secret, code);
  if (totpStep === undefined) throw wrongCode();
  const totpSecret = service.masterKey.encrypt(contextOf(user), secret.hex);
  return actAs(service, { user }, async (tx) => {
    const update = tx
      .updateTable('users')
      .set({ totpSecret, totpStep })
      .where('id', '=', user.id)
      .where('totpSecret', 'is', null);
    if ((await update.executeTakeFirstOrThrow()).numUpdatedRows === 0n)
      throw conflict('Two-step sign-in is set up already.');
    return {
      user: await shutOut(tx, user, { links: () => false }),
      codes: await replaceRecoveryCodes(service, tx, user),
    };
  });
}

/** Accepts a code from the app or a recovery code, each only once, even in a race. */
export async function spendCode(service: Service, user: User, code: string): Promise<void> {
  await spend(service, CODE_LIMIT, String(user.id));
  const spent = await service.db.write(async (tx) => {
    const row = await tx
      .selectFrom('users')
      .select('totpSecret')
      .where('id', '=', user.id)
      .executeTakeFirst();
    const totpStep = !row?.totpSecret
      ? undefined
      : stepOf(service, Secret.fromHex(service.masterKey.decrypt(contextOf(user), row.totpSecret)), code);
    if (totpStep === undefined) {
      const removal = tx
        .deleteFrom('recoveryCodes')
        .where('codeHash', '=', recoveryHashOf(service, user, code));
      return (await removal.executeTakeFirstOrThrow()).numDeletedRows === 1n;
    }
    const advance = tx
      .updateTable('users')
      .set({ totpStep })
      .where('id', '=', user.id)
      .where('totpStep', '<', totpStep);
    return (await advance.executeTakeFirstOrThrow()).numUpdatedRows === 1n;
  });
  if (!spent) throw wrongCode();
  await forgive(service, CODE_LIMIT, String(user.id));
}
