// Checks that a store keeps the promises of `AgentStore`. It needs no test runner: a check that fails, throws.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import type { AgentStore } from './stores/store.ts';

export interface StoreCheck {
  name: string;
  run(): Promise<void>;
}

/** `a` and `b` are two instances' handles on one store. `own` makes a name that no other check uses. */
type Check = (a: AgentStore, b: AgentStore, own: (name: string) => string) => Promise<void>;

const RACERS = 20;
const LONGEST_NAME = 255;

/** Texts that a collation, a pattern or a narrow character set would take for one another. */
const ALIKE = [
  'a',
  'A',
  'á',
  'a\u0301',
  'a ',
  'a%',
  'a_',
  'ab',
  'a😀',
  'a😁',
  'a?',
  "a'",
  'a\\',
  '1',
  '01',
  '1.0',
];

/** The last is longer than MySQL's `text`. */
const TEXTS = [...ALIKE, '', 'null', '{"b": 1.0, "a":"\\u00e9\\n"}', '日本語 عربي\r\n', 'é'.repeat(150_000)];

const atOnce = <Result>(count: number, each: (n: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, n) => each(n)));

const entriesOf = async (store: AgentStore, log: string, limit = 999) =>
  (await store.list(log, { limit })).map(({ entry }) => entry);

/** The last two differ only in their last character. */
const namesAlike = (own: (name: string) => string) => [
  ...ALIKE.map(own),
  ...['1', '2'].map((last) => own('').padEnd(LONGEST_NAME - 1, 'x') + last),
];

const CHECKS: Record<string, Check> = {
  async 'swaps only from the expected value'(a, b, own) {
    const key = own('key');
    assert.equal(await a.get(key), undefined);
    assert.equal(await a.swap(key, 'one', 'two'), false, 'An absent key holds no value.');
    assert.equal(await a.swap(key, '', 'two'), false, 'An absent key does not hold the empty text.');
    assert.equal(await a.swap(key, undefined, 'one'), true);
    assert.equal(await b.swap(key, undefined, 'two'), false, 'The key is no longer absent.');
    assert.equal(await b.swap(key, 'other', 'two'), false);
    assert.equal(await b.swap(key, 'one', 'one'), true, 'A swap to the same value succeeds.');
    assert.equal(await b.get(key), 'one');
  },

  async 'shows one instance at once what another wrote'(a, b, own) {
    const name = own('name');
    let last: string | undefined;
    for (const next of ['one', 'two', 'three']) {
      assert.equal(await b.get(name), last);
      await a.swap(name, last, next);
      assert.equal(await b.get(name), next);
      await a.append(name, next, 9);
      assert.deepEqual(await entriesOf(b, name, 1), [next]);
      last = next;
    }
  },

  async 'gives back every text as it was'(a, b, own) {
    for (const [n, text] of TEXTS.entries()) {
      const name = own(`${n}`);
      await a.swap(name, undefined, text);
      await a.append(name, text, 9);
      const found = [await b.get(name), ...(await entriesOf(b, name))];
      const shown = JSON.stringify(text.slice(0, 40));
      assert.ok(found.length === 2 && found.every((each) => each === text), `${shown} came back changed.`);
      assert.equal(await b.swap(name, text, 'next'), true, `${shown} did not equal itself.`);
    }
  },

  async 'tells values apart by case, accents and spaces'(a, _, own) {
    for (const [n, value] of ALIKE.entries()) {
      await a.swap(own(`${n}`), undefined, value);
      for (const other of ALIKE.slice(n + 1))
        assert.equal(await a.swap(own(`${n}`), other, 'next'), false, `"${value}" was taken for "${other}".`);
    }
  },

  async 'tells keys apart by case, accents, spaces and their last character'(a, b, own) {
    const keys = namesAlike(own);
    for (const key of keys) await a.swap(key, undefined, key);
    for (const key of keys) assert.equal(await b.get(key), key);
  },

  async 'tells logs apart likewise, and drops only the one that is named'(a, b, own) {
    const logs = namesAlike(own);
    for (const log of logs) await a.append(log, log, 9);
    for (const log of logs) {
      assert.deepEqual(await entriesOf(b, log), [log]);
      await a.drop(log);
      assert.deepEqual(await entriesOf(b, log), []);
    }
    await a.drop(own('never written'));
  },

  async 'lets exactly one of many swaps win'(a, b, own) {
    const key = own('key');
    for (let round = 0; round < 5; round++) {
      const expected = await a.get(key);
      const won = await atOnce(RACERS, (n) => (n % 2 ? a : b).swap(key, expected, `${round} ${n}`));
      assert.equal(won.filter(Boolean).length, 1, 'Not exactly one swap won.');
      assert.equal(await b.get(key), `${round} ${won.indexOf(true)}`);
    }
  },

  async 'loses no entry of many that come at once'(a, b, own) {
    const log = own('log');
    const written = await atOnce(2 * RACERS, async (n) => {
      await (n % 2 ? a : b).append(log, `${n}`, 100);
      return `${n}`;
    });
    const listed = await b.list(log, { limit: 100 });
    assert.deepEqual(listed.map(({ entry }) => entry).sort(), written.sort());
    assert.equal(new Set(listed.map(({ position }) => position)).size, listed.length, 'Positions repeat.');
  },

  async 'lists a log in pages, newest first'(a, b, own) {
    const log = own('log');
    // More than nine, so that positions which are sorted as texts show.
    const written = [...'abcdefghijkl'];
    for (const [n, entry] of written.entries()) await (n % 2 ? a : b).append(log, entry, 100);
    const all = await a.list(log, { limit: 100 });
    assert.deepEqual(await entriesOf(a, log), written.toReversed());
    let before: number | undefined;
    for (const start of [0, 5, 10]) {
      const page = await b.list(log, { limit: 5, before });
      assert.deepEqual(page, all.slice(start, start + 5));
      before = page.at(-1)?.position;
    }
    assert.deepEqual(await b.list(log, { limit: 5, before }), []);
    const falls = all.every(
      ({ position }, n) => Number.isFinite(position) && position < (all[n - 1]?.position ?? Infinity),
    );
    assert.ok(falls, 'Positions must be numbers that grow with each entry.');
  },

  async 'keeps the newest entries of a log, where they were, and discards older ones'(a, b, own) {
    const [log, bystander, keep] = [own('log'), own('bystander'), 3];
    await a.append(bystander, 'old', keep);
    let earlier = await b.list(log, { limit: keep - 1 });
    for (let n = 0; n < 120; n++) {
      await a.append(log, `${n}`, keep);
      const [newest, ...rest] = await b.list(log, { limit: keep });
      assert.equal(newest?.entry, `${n}`);
      assert.deepEqual(rest, earlier, 'An entry that should be kept is gone, or has moved.');
      earlier = [newest, ...rest].slice(0, keep - 1);
    }
    assert.ok(!(await entriesOf(b, log)).includes('0'), 'Nothing was discarded.');
    assert.deepEqual(await entriesOf(b, bystander), ['old']);
  },
};

/**
 * Each call of `open` must give a new handle, with connections of its own, on the same storage. Use a database for
 * tests: what the checks write stays there. They cannot prove that a write survives a crash.
 */
export function storeSuite(open: () => AgentStore | Promise<AgentStore>): StoreCheck[] {
  return Object.entries(CHECKS).map(([name, check]) => ({
    name,
    async run() {
      const prefix = randomUUID();
      const stores: AgentStore[] = [];
      try {
        while (stores.length < 2) stores.push(await open());
        await check(...(stores as [AgentStore, AgentStore]), (own) => `${prefix}:${own}`);
      } finally {
        for (const store of stores) await store.close?.();
      }
    },
  }));
}
