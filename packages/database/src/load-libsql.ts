import { join } from 'node:path';
import type Libsql from 'libsql';
import { DatabaseError } from './database.ts';

/**
 * libsql finds out its platform from Node's diagnostic report, which would stop the process for a reverse DNS
 * lookup of every open connection. A host that makes its first grant has visitors by then.
 */
function withoutLookups<Result>(load: () => Result): Result {
  const report: { excludeNetwork?: boolean } = Object(process.report);
  const { excludeNetwork } = report;
  report.excludeNetwork = true;
  try {
    return load();
  } finally {
    report.excludeNetwork = excludeNetwork;
  }
}

/** Loaded on first use and out of a bundler's sight: it is native, and a site on another store may lack it. */
export function loadLibsql(entry: 'libsql' | 'libsql/promise'): typeof Libsql {
  const { createRequire } = process.getBuiltinModule('node:module');
  // A bundler may have moved or erased this file's address, so the host's folders are tried too.
  for (const base of [import.meta.url, process.argv[1], join(process.cwd(), 'index.js')]) {
    try {
      if (base) return withoutLookups(() => createRequire(base)(entry));
    } catch (error) {
      // The next place is tried only if the module was not found in this one.
      if (!String(error).includes(`Cannot find module '${entry}'`) && !(error instanceof TypeError))
        throw error;
    }
  }
  throw new DatabaseError(
    'SQLite needs the libsql package, which could not be loaded. Install it, or include it in the files that you deploy.',
  );
}
