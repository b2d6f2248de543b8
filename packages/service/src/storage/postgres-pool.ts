import { setTimeout as sleep } from 'node:timers/promises';
import { adviceOnTls, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Pool } from 'pg';
import type { Logger } from '../log.ts';
import { invalid } from '../refusal.ts';
import type { PostgresTarget } from './postgres-url.ts';

/** Long enough for a database that was asleep, or that starts beside us. */
const START_MS = 30 * SECOND_MS;
const CONNECT_MS = 3 * SECOND_MS;

/** Errors that may pass by themselves: the network's, and PostgreSQL's "starting up" and "too many connections". */
const PASSING =
  /^(ECONN\w+|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH|ENOENT|57P03|53300) |terminated|timeout/i;
const NO_TLS = /does not support SSL/;

const reasonOf = ({ message, code }: NodeJS.ErrnoException) => message || code;
const isPassing = ({ message, code }: NodeJS.ErrnoException) => PASSING.test(`${code} ${message}`);

/** Tries each TLS setting in turn. Gives the first pool that connects, or else every error. */
async function tryWays({ config, ways, timeoutMs }: PostgresTarget, deadline: number, log: Logger) {
  const { default: pg } = await import('pg');
  const errors: Error[] = [];
  for (const ssl of ways) {
    const connectionTimeoutMillis = Math.max(deadline - performance.now(), SECOND_MS);
    const pool = new pg.Pool({ ...config, ssl, max: 10, connectionTimeoutMillis, keepAlive: true });
    pool.on('error', ({ message }) => log.warn({ reason: message }, 'an idle database connection was lost'));
    try {
      (await pool.connect()).release();
      // Later connections have a request waiting for them, so they get less time.
      pool.options.connectionTimeoutMillis = timeoutMs ?? CONNECT_MS;
      return pool;
    } catch (error) {
      await pool.end();
      if (!NO_TLS.test((error as Error).message) || ways.length === 1) errors.push(error as Error);
    }
  }
  return errors;
}

/** Unless `patient`, a database that refuses the connection is not tried again. */
export async function connectPool(target: PostgresTarget, patient: boolean, log: Logger): Promise<Pool> {
  const deadline = performance.now() + (target.timeoutMs ?? START_MS);
  for (let tries = 1; ; tries++) {
    const result = await tryWays(target, deadline, log);
    if (!Array.isArray(result)) return result;
    const reason = [...new Set(result.map(reasonOf))].join('; ');
    if (!patient || !result.some(isPassing) || performance.now() + SECOND_MS > deadline) {
      const advice = adviceOnTls(reason) && ' Add sslrootcert=FILE to the URL, with your host’s CA file.';
      throw invalid(`DATABASE_URL does not lead to a usable database: ${reason}.${advice}`);
    }
    if (tries === 1) log.warn({ reason }, 'waiting for the database');
    await sleep(SECOND_MS);
  }
}
