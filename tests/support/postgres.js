import { randomBytes } from 'node:crypto';
import pg from 'pg';

export async function querying(connectionString, sql) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** A new database on the server at `TEST_DATABASE_URL`. */
export async function createDatabase() {
  const server = process.env.TEST_DATABASE_URL;
  const name = `tl_test_${randomBytes(6).toString('hex')}`;
  await querying(server, `create database ${name}`);
  const url = Object.assign(new URL(server), { pathname: `/${name}` }).href;
  return { url, drop: () => querying(server, `drop database ${name} with (force)`) };
}
