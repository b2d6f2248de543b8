import { randomBytes } from 'node:crypto';
import { createConnection, createPool } from 'mysql2/promise';
import { onTestFinished } from 'vitest';

export const { TEST_MYSQL_URL } = process.env;

export async function queryingMysql(url, sql) {
  const connection = await createConnection(url);
  try {
    return (await connection.query(sql))[0];
  } finally {
    await connection.end();
  }
}

/** The URL of a new database that lasts for this test. Its collation ignores case and accents, as the default does. */
export async function newMysql() {
  const name = `tl_test_${randomBytes(6).toString('hex')}`;
  await queryingMysql(TEST_MYSQL_URL, `create database ${name} collate utf8mb4_general_ci`);
  onTestFinished(() => queryingMysql(TEST_MYSQL_URL, `drop database ${name}`));
  return Object.assign(new URL(TEST_MYSQL_URL), { pathname: `/${name}` }).href;
}

export function newMysqlPool(uri, options) {
  const pool = createPool({ uri, connectionLimit: 5, ...options });
  onTestFinished(() => pool.end());
  return pool;
}
