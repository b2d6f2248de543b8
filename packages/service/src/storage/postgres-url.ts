// Reads DATABASE_URL as libpq does, since managed databases write their URLs for that. `pg` reads TLS settings its own way.
import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { SECOND_MS } from '@trustedlogin-node/protocol';
import type { PoolConfig } from 'pg';
import { invalid } from '../refusal.ts';

type Tls = ConnectionOptions | false;

export interface PostgresTarget {
  config: PoolConfig;
  /** The TLS settings that `sslmode` allows, in the order to try them. `false` is no TLS. */
  ways: Tls[];
  /** `connect_timeout`. */
  timeoutMs?: number;
}

const PARTS = /^(postgres(?:ql)?:\/\/)([^/]*@)?([^/?]*)([^?]*)\??(.*)$/s;
const FILES = { ca: 'sslrootcert', cert: 'sslcert', key: 'sslkey' };
const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslpassword', 'uselibpqcompat', ...Object.values(FILES)];
const MODES_OF_SSL: Record<string, string> = {
  true: 'require',
  1: 'require',
  0: 'disable',
  false: 'disable',
};

function filesOf(query: URLSearchParams): ConnectionOptions {
  const named = Object.entries(FILES).flatMap(([option, parameter]) => {
    const file = query.get(parameter);
    if (!file || (option === 'ca' && file === 'system')) return [];
    try {
      return [[option, readFileSync(file, 'utf8')]];
    } catch (error) {
      throw invalid(`DATABASE_URL’s ${parameter} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
    }
  });
  return { ...Object.fromEntries(named), passphrase: query.get('sslpassword') ?? undefined };
}

function waysOf(query: URLSearchParams, defaultMode: string | undefined): Tls[] {
  const ssl = query.get('ssl');
  // Unlike libpq, and as in every release, a URL that names a certificate never falls back to plain text.
  const unnamed = Object.values(FILES).some((name) => query.has(name)) ? 'require' : 'prefer';
  const mode = query.get('sslmode') || (ssl && (MODES_OF_SSL[ssl] ?? ssl)) || defaultMode || unnamed;
  if (mode === 'disable') return [false];

  const full = filesOf(query);
  const unchecked = { ...full, rejectUnauthorized: false };
  // Anyone can get a certificate from a public CA, so with those the name is always checked.
  const byCa = full.ca ? { ...full, checkServerIdentity: () => undefined } : full;
  const encrypted = query.has('sslrootcert') ? byCa : unchecked;
  const ways = new Map<string, Tls[]>([
    ['allow', [false, encrypted]],
    ['prefer', query.has('sslrootcert') ? [encrypted] : [encrypted, false]],
    ['require', [encrypted]],
    ['no-verify', [unchecked]],
    ['verify-ca', [byCa]],
    ['verify-full', [full]],
  ]).get(mode);
  if (!ways)
    throw invalid(
      'DATABASE_URL’s sslmode must be disable, allow, prefer, require, verify-ca or verify-full.',
    );
  return ways;
}

/** `defaultMode` is `PGSSLMODE`. */
export function readPostgresUrl(url: string, defaultMode?: string): PostgresTarget {
  const [, scheme, user = '', host = '', path, search] = PARTS.exec(url) ?? [];
  if (host.includes(','))
    throw invalid('DATABASE_URL names several hosts. Give the one name that always leads to the primary.');
  const query = new URLSearchParams(search);
  const ways = waysOf(query, defaultMode);
  for (const name of TLS_PARAMETERS) query.delete(name);
  const database = query.has('dbname') ? `/${encodeURI(query.get('dbname') ?? '')}` : path;
  const seconds = Number(query.get('connect_timeout'));
  return {
    config: {
      connectionString: `${scheme}${user.replace(/[#?]/g, encodeURIComponent)}${host}${database}?${query}`,
      enableChannelBinding: ['require', 'prefer'].includes(query.get('channel_binding') ?? ''),
      fallback_application_name: 'trustedlogin',
    },
    ways,
    timeoutMs: seconds > 0 ? seconds * SECOND_MS : undefined,
  };
}
