// Each of these stores has one fault that a real one could have. The exported suite must find it.
import { setImmediate as tick } from 'node:timers/promises';
import { storeSuite } from '@trustedlogin-node/agent/store-suite';
import { expect, it } from 'vitest';
import { mapStore } from '../support/map-store.js';

const renaming = (change) => (store) =>
  Object.fromEntries(
    Object.entries(store).map(([method, call]) => [method, (name, ...rest) => call(change(name), ...rest)]),
  );

const rewriting = (change) => (store) => ({
  swap: (key, expected, next) => store.swap(key, expected && change(expected), change(next)),
  append: (log, entry, keep) => store.append(log, change(entry), keep),
});

const comparing = (fold) => (store, values) => ({
  swap: (key, expected, next) =>
    store.swap(key, fold(values.get(key)) === fold(expected) ? values.get(key) : expected, next),
});

const listing = (change) => (store) => ({ list: async (log, page) => change(await store.list(log, page)) });

/** The fault, part of the name of a check that must fail, and the methods that have it. */
const FAULTS = [
  [
    'reads and then writes',
    'exactly one',
    (store, values) => ({
      async swap(key, expected, next) {
        if ((await store.get(key)) !== expected) return false;
        return Boolean(values.set(key, next));
      },
    }),
  ],
  [
    'locks only its own instance',
    'exactly one',
    (store, values) => {
      let queue = Promise.resolve();
      const swap = async (key, expected, next) =>
        (await store.get(key)) === expected && Boolean(values.set(key, next));
      return {
        swap(...args) {
          queue = queue.then(() => swap(...args));
          return queue;
        },
      };
    },
  ],
  [
    'counts only rows that changed',
    'swaps only',
    (store) => ({
      swap: async (key, expected, next) => expected !== next && store.swap(key, expected, next),
    }),
  ],
  ['takes an absent key for an empty one', 'swaps only', comparing((text) => text ?? '')],
  [
    'gives null for an absent key',
    'swaps only',
    (store) => ({ get: async (key) => (await store.get(key)) ?? null }),
  ],
  [
    'caches its reads',
    'shows one instance',
    (store) => {
      const cache = new Map();
      return { get: (key) => cache.get(key) ?? cache.set(key, store.get(key)).get(key) };
    },
  ],
  [
    'resolves before it has written',
    'shows one instance',
    (store) => ({ append: async (...args) => void tick().then(() => store.append(...args)) }),
  ],
  ['cuts long values', 'every text', rewriting((text) => text.slice(0, 65_535))],
  ['has no four-byte characters', 'every text', rewriting((text) => text.replace(/[^\0-\uffff]/gu, '?'))],
  ['compares values without case', 'tells values', comparing((text) => text?.toLowerCase())],
  ['compares values without end spaces', 'tells values', comparing((text) => text?.trimEnd())],
  ['ignores the case of names', 'tells keys', renaming((name) => name.toLowerCase())],
  ['cuts long names', 'tells keys', renaming((name) => name.slice(0, 191))],
  [
    'drops by prefix',
    'tells logs',
    (_store, _values, logs) => ({
      async drop(log) {
        for (const name of logs.keys()) if (name.startsWith(log)) logs.delete(name);
      },
    }),
  ],
  ['drops nothing', 'tells logs', () => ({ drop: async () => {} })],
  [
    'appends by reading and then writing',
    'loses no entry',
    (store, _values, logs) => ({
      async append(log, entry, keep) {
        const entries = await store.list(log, { limit: keep - 1 });
        logs.set(log, [{ position: (entries[0]?.position ?? 0) + 1, entry }, ...entries]);
      },
    }),
  ],
  [
    'includes the entry at `before`',
    'in pages',
    (store) => ({ list: (log, { limit, before = 999 }) => store.list(log, { limit, before: before + 1 }) }),
  ],
  [
    'gives positions as texts',
    'in pages',
    listing((page) => page.map((it) => ({ ...it, position: `${it.position}` }))),
  ],
  ['lists the oldest first', 'in pages', listing((page) => page.toReversed())],
  [
    'never discards',
    'keeps the newest',
    (store) => ({ append: (log, entry) => store.append(log, entry, 9999) }),
  ],
  [
    'discards one too many',
    'keeps the newest',
    (store) => ({ append: (log, entry, keep) => store.append(log, entry, keep - 1) }),
  ],
  [
    'numbers entries by their place in a list',
    'keeps the newest',
    (store, _values, logs) => ({
      async append(log, ...rest) {
        await store.append(log, ...rest);
        logs.set(
          log,
          logs.get(log).map(({ entry }, n, all) => ({ position: all.length - n, entry })),
        );
      },
    }),
  ],
];

async function failingChecks(fault) {
  const maps = [new Map(), new Map()];
  const open = () => ({ ...mapStore(...maps), ...fault(mapStore(...maps), ...maps) });
  const failing = [];
  for (const { name, run } of storeSuite(open)) await run().catch(() => failing.push(name));
  return failing;
}

it.each(FAULTS)('fails a store that %s', async (_, check, fault) => {
  expect(await failingChecks(fault)).toContainEqual(expect.stringContaining(check));
});

it('has no check that none of these faults fails', () => {
  const names = storeSuite(mapStore).map(({ name }) => name);
  expect(names.filter((name) => !FAULTS.some(([, check]) => name.includes(check)))).toEqual([]);
});

it('closes the stores that it opened, also after a failure', async () => {
  let closed = 0;
  const [check] = storeSuite(() => ({
    ...mapStore(),
    get: async () => 'wrong',
    close: async () => closed++,
  }));
  await expect(check.run()).rejects.toThrow();
  expect(closed).toBe(2);
});
