import { CryptoError, MasterKey, randomHex } from '@trustedlogin-node/crypto';
import type { Database, Queries } from '@trustedlogin-node/database';
import { invalid, unavailable } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';
import { createKeyFile, keyFilesOf, readKeyFile } from './data-folder.ts';
import type { ServiceName } from './open.ts';
import { claimProperty, getProperty } from './properties.ts';
import type { ServiceTables } from './tables.ts';

export const KEY_PROPERTIES = {
  /** A hash that identifies the key the database is written with, so that a process with another key is refused. */
  check: 'master_key_check',
  /** The keys before it, oldest first, encrypted with it. */
  earlier: 'earlier_master_keys',
  /** While a rotation is under way: the `check` of the new key. */
  goal: 'master_key_goal',
} as const;

export const KEY_REPLACED = 'The master key has been rotated. Restart this instance with the new one.';

export const checkOf = (hex: string): string => new MasterKey(hex).hash(KEY_PROPERTIES.check, '');

interface Ring {
  current: string;
  earlier: string[];
  goal?: string;
  encrypting: MasterKey;
  /**
   * Always the first key: stored hashes cannot be made again, and Connectors pin the signing key that derives from
   * it.
   */
  hashing: MasterKey;
  /** Decrypt stored values. Earlier keys stay, in case a write under one of them committed after its rotation. */
  opening: MasterKey[];
  /** Decrypt what browsers return: only the keys that some instance may still be writing with. */
  openingReturned: MasterKey[];
}

/** The master key, and across a rotation those before and after it. */
export class MasterKeys {
  #ring: Ring | undefined;
  #seen = '';
  #replaced = false;

  /** `given` reads the keys from the settings or the data folder, afresh on each call. */
  constructor(private readonly given: () => string[]) {}

  /** Reads from the database which key is current. False if this process has not been given that key. */
  async refresh(db: Queries<ServiceTables>): Promise<boolean> {
    const rows = await db
      .selectFrom('properties')
      .selectAll()
      .where('name', 'in', Object.values(KEY_PROPERTIES))
      .execute();
    const [check, encryptedEarlier, goal] = Object.values(KEY_PROPERTIES).map(
      (name) => rows.find((row) => row.name === name)?.value,
    );
    const state = [check, goal].join();
    if (state === this.#seen && !goal && !this.#replaced) return true;
    const given = [...this.given(), ...(this.#ring ? [this.#ring.current] : [])];
    const current = given.find((hex) => checkOf(hex) === check);
    this.#replaced = !current;
    if (!current) return false;

    const encrypting = new MasterKey(current);
    const earlier: string[] = encryptedEarlier
      ? JSON.parse(encrypting.decrypt(KEY_PROPERTIES.earlier, encryptedEarlier))
      : [];
    const before = earlier.map((hex) => new MasterKey(hex));
    // Another instance may have started to write with the new key a moment before this one.
    const coming = given
      .filter((hex) => hex !== current && checkOf(hex) === goal)
      .map((hex) => new MasterKey(hex));
    this.#ring = {
      current,
      earlier,
      goal,
      encrypting,
      hashing: before[0] ?? encrypting,
      opening: [encrypting, ...coming, ...before],
      openingReturned: [encrypting, ...coming, ...(goal === check ? before.slice(-1) : [])],
    };
    this.#seen = state;
    return true;
  }

  get #keys(): Ring {
    if (!this.#ring) throw new Error('The master key has not been loaded.');
    return this.#ring;
  }

  get current(): string {
    return this.#keys.current;
  }

  get isRotating(): boolean {
    return this.#keys.goal === checkOf(this.current);
  }

  /** Whether a rotation is about to go to a key that this process has not been given. */
  get lacksNext(): boolean {
    const { goal } = this.#keys;
    return Boolean(goal) && ![this.current, ...this.given()].some((hex) => checkOf(hex) === goal);
  }

  /** The value to store as `KEY_PROPERTIES.earlier` when `next` takes over. */
  earlierKeysFor(next: string): string {
    return new MasterKey(next).encrypt(
      KEY_PROPERTIES.earlier,
      JSON.stringify([...this.#keys.earlier, this.current]),
    );
  }

  get hasRotated(): boolean {
    return this.#keys.earlier.length > 0;
  }

  hasHad(hex: string): boolean {
    return this.#keys.earlier.includes(hex);
  }

  requireCurrent(): void {
    if (this.#replaced) throw unavailable(KEY_REPLACED);
  }

  encrypt(context: string, text: string): string {
    this.requireCurrent();
    return this.#keys.encrypting.encrypt(context, text);
  }

  decrypt(context: string, encrypted: string): string {
    const text = this.tryDecrypt(context, encrypted);
    if (text === undefined)
      throw new CryptoError('undecryptable', 'The master key does not open a stored value.');
    return text;
  }

  /** For stored values, which may be under any key of the ring. */
  tryDecrypt(context: string, encrypted: string, keys = this.#keys.opening): string | undefined {
    for (const key of keys) {
      const text = key.tryDecrypt(context, encrypted);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** For cookies and links that a browser returns. Retired keys are not tried, or a leaked one could forge them. */
  tryDecryptReturned(context: string, encrypted: string): string | undefined {
    return this.tryDecrypt(context, encrypted, this.#keys.openingReturned);
  }

  /** Nothing if it is under the current key already, or if no key opens it. */
  reencrypt(context: string, encrypted: string): string | undefined {
    const text = this.tryDecrypt(context, encrypted, this.#keys.opening.slice(1));
    return text === undefined ? undefined : this.encrypt(context, text);
  }

  hash(context: string, text: string): string {
    return this.#keys.hashing.hash(context, text);
  }

  seed(context: string): string {
    return this.#keys.hashing.seed(context);
  }
}

export async function loadMasterKeys(
  db: Database<ServiceTables>,
  name: ServiceName,
  { masterKey, nextMasterKey, dataDir }: ServiceSettings,
): Promise<MasterKeys> {
  const files = keyFilesOf(name, dataDir);
  // A rotation renames `next` to one of the others. Reading it first means that the key is found even during the
  // rename.
  const inFiles = () => [files.next, files.own, files.shared].map(readKeyFile);
  const given = () =>
    [...(masterKey ? [masterKey] : inFiles()), nextMasterKey].filter((key) => key !== undefined);
  if (!(await getProperty(db.read, KEY_PROPERTIES.check))) {
    const first = masterKey ?? createKeyFile(files.shared, randomHex(32));
    await db.write((tx) => claimProperty(tx, KEY_PROPERTIES.check, checkOf(first)));
  }
  if (given().length === 0)
    throw invalid(
      `The master key is missing: set TL_MASTER_KEY or restore ${files.shared}. Nothing was changed.`,
    );

  const keys = new MasterKeys(given);
  if (await keys.refresh(db.read)) return keys;
  const source = masterKey ? 'TL_MASTER_KEY' : `${files.shared} (TL_MASTER_KEY is not set)`;
  const hint = (await getProperty(db.read, KEY_PROPERTIES.earlier))
    ? ' It has been rotated: give the newest.'
    : '';
  throw invalid(
    `${source} is not the master key that this data was stored with.${hint} Nothing was changed.`,
  );
}
