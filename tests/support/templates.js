// Empty databases with their tables, made once for each worker instead of once for each test.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backUpSqlite, migrate, openSqlite } from '@trustedlogin-node/database';
import { SERVICE_MIGRATIONS } from '@trustedlogin-node/service';
import { CONNECTOR_MIGRATIONS } from '../../apps/connector/src/core/migrations.ts';
import { SAAS_MIGRATIONS } from '../../apps/saas/src/core/migrations.ts';

const MIGRATIONS = { saas: SAAS_MIGRATIONS, connector: CONNECTOR_MIGRATIONS };
const made = {};

async function make(name) {
  const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-template-'));
  const [file, copy] = [join(folder, 'made.db'), join(folder, 'copy.db')];
  const db = await openSqlite(file);
  await migrate(db, 'service', SERVICE_MIGRATIONS);
  await migrate(db, name, MIGRATIONS[name]);
  await db.close();
  backUpSqlite(file, copy);
  const bytes = readFileSync(copy);
  rmSync(folder, { recursive: true });
  return bytes;
}

export async function putTemplate(name, folder) {
  made[name] ??= make(name);
  writeFileSync(join(folder, `${name}.db`), await made[name], { mode: 0o600, flag: 'wx' });
}
