// `vault server` and `vault status`. As on file storage, its data lasts and each start is sealed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { vaultStandIn } from '../../../tests/stand-ins/vault.js';
import { listen } from './support.js';

const FILE = '/vault/file/state';

if (process.argv[2] === 'status') {
  process.exit((await fetch(`${process.env.VAULT_ADDR}/v1/sys/health`)).ok ? 0 : 2);
}

const vault = await vaultStandIn({ fresh: true });
if (existsSync(FILE)) Object.assign(vault, deserialize(readFileSync(FILE)), { sealed: true });
listen(8200, (request) => {
  const reply = vault.reply(request);
  const data = Object.entries(vault).filter(([, value]) => typeof value !== 'function');
  writeFileSync(FILE, serialize(Object.fromEntries(data)));
  return reply;
});
