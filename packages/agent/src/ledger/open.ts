import { randomHex, sodiumReady } from '@trustedlogin-node/crypto';
import * as z from 'zod';
import type { Settings } from '../config/settings.ts';
import { StoredDocument } from '../stores/document.ts';
import type { AgentStore } from '../stores/store.ts';
import { earlierLedger } from './earlier.ts';
import { type Ledger, ledger } from './ledger.ts';

/** Only version 1 takes libsodium to read. */
async function readyToUpgrade(stored: string | undefined): Promise<string | undefined> {
  if (stored && !/^\{"version":[23],/.test(stored)) await sodiumReady();
  return stored;
}

const emptyLedger = (): Ledger => ({ version: 3, salt: '', grants: [] });

export const openLedger = (store: AgentStore, settings: Settings): StoredDocument<Ledger> =>
  new StoredDocument(
    { swap: store.swap, get: (key) => Promise.resolve(store.get(key)).then(readyToUpgrade) },
    `${settings.namespace}:grants`,
    z.union([ledger, earlierLedger(settings)]),
    emptyLedger,
  );

export const openTenantLedger = (
  store: Pick<AgentStore, 'get' | 'swap'>,
  name: string,
): StoredDocument<Ledger> => new StoredDocument(store, name, ledger, emptyLedger);

/** The ledger with its salt, which is made on first need so that an unused agent writes nothing. */
export const readSalted = (document: StoredDocument<Ledger>): Promise<Ledger> =>
  document.update((value) => {
    value.salt ||= randomHex(32);
    return value;
  });
