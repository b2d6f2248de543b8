// What is special to MySQL. It runs on the server at TEST_MYSQL_URL, which `test:servers` starts.
import { mysqlStore } from '@trustedlogin-node/agent';
import { storeSuite } from '@trustedlogin-node/agent/store-suite';
import { describe, expect, it } from 'vitest';
import { newMysql, newMysqlPool, queryingMysql, TEST_MYSQL_URL } from '../support/mysql.js';
import { FAULTS, faultyLink } from '../support/servers.js';
import { startAgentWorld } from '../support/world.js';

const setting = (sql) => (url) => {
  const pool = newMysqlPool(url);
  pool.pool.on('connection', (connection) => connection.query(sql));
  return pool;
};

const POOLS = {
  'with callbacks': (url) => newMysqlPool(url).pool,
  'of one connection': (url) => newMysqlPool(url, { connectionLimit: 1 }),
  'that reshapes rows': (url) => newMysqlPool(url, { nestTables: true, namedPlaceholders: true }),
  'that casts no types': (url) => newMysqlPool(url, { typeCast: false }),
  'with a cast of its own': (url) => newMysqlPool(url, { typeCast: () => 'cast' }),
  'with numbers as texts': (url) => newMysqlPool(url, { supportBigNumbers: true, bigNumberStrings: true }),
  'in Latin-1': (url) => newMysqlPool(url, { charset: 'latin1_swedish_ci' }),
  'that counts only changed rows': (url) => newMysqlPool(url, { flags: ['-FOUND_ROWS'] }),
  'in another SQL mode': setting("set sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES'"),
  'that is serializable': setting('set session transaction isolation level serializable'),
};

describe.runIf(TEST_MYSQL_URL)('mysqlStore', () => {
  it.each(Object.keys(POOLS))('passes the suite on a pool %s', async (kind) => {
    const url = await newMysql();
    const pools = [POOLS[kind](url), POOLS[kind](url)];
    let opened = 0;
    for (const { name, run } of storeSuite(() => mysqlStore(pools[opened++ % 2])))
      await expect(run(), name).resolves.toBeUndefined();
  });

  it('creates nothing until it has something to store', async () => {
    const url = await newMysql();
    const store = mysqlStore(newMysqlPool(url));
    expect([await store.get('key'), await store.list('log', { limit: 1 })]).toEqual([undefined, []]);
    expect(await queryingMysql(url, 'show tables')).toEqual([]);
    await store.append('log', 'entry', 1);
    expect(await queryingMysql(url, 'show tables')).toHaveLength(3);
  });

  it('refuses a pool without autocommit, a name that it would have to cut, and newer tables', async () => {
    const url = await newMysql();
    const swap = (pool, key = 'key') => mysqlStore(pool).swap(key, undefined, 'value');
    await expect(swap(setting('set autocommit = 0')(url))).rejects.toThrow('autocommit');
    await expect(swap(setting("set sql_mode = ''")(url), 'x'.repeat(513))).rejects.toThrow('512 bytes');
    await queryingMysql(url, 'update trustedlogin_versions set version = 99');
    await expect(swap(newMysqlPool(url))).rejects.toThrow('newer version');
    expect(await queryingMysql(url, 'select * from trustedlogin_values')).toEqual([]);
  });

  it('reads a page by the index, not the whole log', async () => {
    const pool = newMysqlPool(await newMysql(), { connectionLimit: 1 });
    const store = mysqlStore(pool);
    for (let n = 0; n < 200; n++) await store.append(n % 2 ? 'log' : 'other', `${n}`, 999);
    const rowsRead = async () =>
      (await pool.query("show session status like 'Handler_read_%'"))[0].reduce(
        (sum, row) => sum + +row.Value,
        0,
      );
    const [first, second] = [await rowsRead(), await rowsRead()];
    expect(await store.list('log', { limit: 3, before: 20 })).toHaveLength(3);
    expect((await rowsRead()) - second - (second - first)).toBeLessThan(10);
  });

  it.each(FAULTS)('refuses support while the server is %s, serves visitors, and recovers', async (fault) => {
    const link = await faultyLink(await newMysql());
    const store = mysqlStore(newMysqlPool(link.url));
    const { site, logIn } = await startAgentWorld({ config: { store } });
    const support = await logIn(await site.grant());
    link.set(fault);
    const answers = [(await support.next()).status, await (await fetch(`${site.url}/admin`)).text()];
    link.set('up');
    expect(answers).toEqual([503, 'Nobody']);
    await expect.poll(async () => (await support.next()).status).toBe(200);
  });
});
