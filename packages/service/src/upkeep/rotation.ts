// Changing the master key while instances run. Every step can be done again after a kill.

import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomHex } from '@trustedlogin-node/crypto';
import type { Queries } from '@trustedlogin-node/database';
import { counted } from '@trustedlogin-node/protocol';
import { conflict, invalid, Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { createKeyFile, keyFilesOf, promoteKeyFile, readKeyFile } from '../storage/data-folder.ts';
import { checkOf, KEY_PROPERTIES, KEY_REPLACED } from '../storage/master-key.ts';
import { claimProperty, dropProperty, getProperty, setProperty } from '../storage/properties.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { Job } from './jobs.ts';
import { newPass, type Pass, reencryptTables } from './reencrypt.ts';

const FOLLOW_MS = 500;
/** Long enough for `followMasterKey` to have run on every instance. */
const SETTLE_MS = 4 * FOLLOW_MS;

/** An instance that lacks the next key puts its host name here. */
const OBJECTION = 'master_key_objection';

export const followMasterKey = ({ db, masterKey, warnings }: Service): Job => ({
  name: 'master key',
  everyMs: FOLLOW_MS,
  async run() {
    const known = await masterKey.refresh(db.read);
    warnings.set('master key', known ? undefined : KEY_REPLACED);
    if (masterKey.lacksNext) await db.write((tx) => setProperty(tx, OBJECTION, hostname()));
    return false;
  },
});

function nextKeyOf({ name, masterKey, settings }: Service): string {
  const { nextMasterKey, dataDir } = settings;
  if (nextMasterKey && masterKey.hasHad(nextMasterKey))
    throw invalid('TL_NEXT_MASTER_KEY has been the master key before. Make a new one.');
  if (nextMasterKey) return nextMasterKey;
  if (settings.masterKey)
    throw invalid('Set TL_NEXT_MASTER_KEY to 64 new hex characters, here and in every running instance.');
  return createKeyFile(keyFilesOf(name, dataDir).next, randomHex(32));
}

/** Makes `next` the key that every instance writes with, if they all have it. */
async function changeOver({ db, masterKey }: Service, next: string): Promise<void> {
  const [from, to] = [checkOf(masterKey.current), checkOf(next)];
  const requireUnchanged = async (tx: Queries<ServiceTables>) => {
    if ((await claimProperty(tx, KEY_PROPERTIES.check, from)) !== from)
      throw conflict('Another rotation is under way.');
  };
  await db.write(async (tx) => {
    await requireUnchanged(tx);
    await dropProperty(tx, OBJECTION);
    await setProperty(tx, KEY_PROPERTIES.goal, to);
  });
  await sleep(SETTLE_MS);
  const objector = await db.write(async (tx) => {
    await requireUnchanged(tx);
    const host = await getProperty(tx, OBJECTION);
    if (host) return dropProperty(tx, KEY_PROPERTIES.goal).then(() => host);
    await setProperty(tx, KEY_PROPERTIES.check, to);
    await setProperty(tx, KEY_PROPERTIES.goal, to);
    await setProperty(tx, KEY_PROPERTIES.earlier, masterKey.earlierKeysFor(next));
    return undefined;
  });
  if (objector)
    throw conflict(
      `The instance on ${objector} does not have the next key. Restart it with this TL_NEXT_MASTER_KEY. Nothing was changed.`,
    );
  await masterKey.refresh(db.read);
}

/** Ciphertext that a service keeps outside its tables. */
export interface Elsewhere {
  /** Refuses, before anything has changed, if this process would look in the wrong place. */
  requireReach(): Promise<void>;
  reencrypt(pass: Pass): Promise<void>;
}

/** Some values could not be read. The service goes on working, and the rotation can be run again. */
export class RotationUnfinished extends Refusal {
  constructor(readonly unchecked: string[]) {
    super(
      409,
      'conflict',
      `Not finished: the old key may still open ${counted(unchecked.length, 'value')} that could not be read. All others are under the new key. Keep both keys set, see to those, and run this again.`,
    );
  }
}

/**
 * Encrypts everything anew, repeating until a whole pass finds nothing under an earlier key. Gives the number of
 * values changed, the places of those that no key opens, and the new key's file if it has one.
 */
export async function rotateMasterKey(
  service: Service,
  elsewhere?: Elsewhere,
): Promise<{ values: number; damaged: string[]; file?: string }> {
  await elsewhere?.requireReach();
  const { name, db, masterKey, settings } = service;
  const next = masterKey.isRotating ? masterKey.current : nextKeyOf(service);
  if (next === masterKey.current && !masterKey.hasRotated)
    throw invalid('TL_NEXT_MASTER_KEY is the master key already. Make a new one.');
  if (next !== masterKey.current) await changeOver(service, next);
  await sleep(SETTLE_MS);

  let values = 0;
  let pass: Pass;
  do {
    pass = newPass();
    await reencryptTables(service, pass);
    await elsewhere?.reencrypt(pass);
    values += pass.changed;
  } while (pass.changed > 0);
  if (pass.unchecked.length > 0) throw new RotationUnfinished(pass.unchecked);

  const inFile = !settings.masterKey && readKeyFile(keyFilesOf(name, settings.dataDir).next) === next;
  const file = inFile ? promoteKeyFile(name, settings.dataDir) : undefined;
  await db.write((tx) => dropProperty(tx, KEY_PROPERTIES.goal));
  return { values, damaged: pass.damaged, file };
}
