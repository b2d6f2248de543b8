import { writeFileSync } from 'node:fs';
import {
  acceptSaasKey,
  type Connector,
  exportKeys,
  importKeys,
  listKeys,
  parseKeyFile,
  RETIRE_WARNING,
  ROTATE_WARNING,
  retireKey,
  rotateKeys,
  saasKeyStatus,
} from '@trustedlogin-node/connector';
import { asciiOf } from '@trustedlogin-node/protocol';
import { invalid } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { askFirst, readInputFile, YES } from '../input.ts';
import { print, printTable, warn } from '../output.ts';
import { withConnector } from './open.ts';

async function printKeys(connector: Connector): Promise<void> {
  const rows = (await listKeys(connector)).map((keys, position) => [
    keys.keyId,
    position === 0 ? 'current' : 'older',
    isoTime(keys.addedAt),
    keys.fingerprint,
  ]);
  printTable(['ID', 'STATUS', 'ADDED', 'FINGERPRINT'], rows);
}

const exportTo = (file: string) =>
  withConnector(async (connector) => {
    const text = await exportKeys(connector);
    try {
      // An earlier backup may hold keys that have been retired since.
      writeFileSync(file, text, { mode: 0o600, flag: 'wx', flush: true });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw invalid(
        code === 'EEXIST' ? `${file} exists already. Name a new file.` : `Cannot write ${file} (${code}).`,
      );
    }
    print(`Wrote ${file}. It holds the secret keys in the clear, so guard it.`);
  });

const importFrom = (file: string) =>
  withConnector(async (connector) => {
    await importKeys(connector, parseKeyFile(await readInputFile(file)));
    await printKeys(connector);
  });

export function keyCommands(keys: Command): void {
  command(keys, 'list', 'list the keys, with the fingerprint that agents can pin').action(() =>
    withConnector(printKeys),
  );
  command(keys, 'export <file>', 'write every key to a new file', 'keys.json').action(exportTo);
  command(
    keys,
    'import <file>',
    "add the keys of an export or of WordPress's option, and make them current; no key is discarded",
    'keys.json',
  ).action(importFrom);
  command(keys, 'rotate', 'make new keys; the older ones still open the grants sealed to them')
    .option(...YES)
    .action((options) =>
      withConnector(async (connector) => {
        await askFirst(
          'Make new keys? Sites that pin the old fingerprint cannot grant until they have the new one.',
          options,
        );
        await rotateKeys(connector);
        await printKeys(connector);
        warn(ROTATE_WARNING);
      }),
    );
  command(keys, 'retire <id>', 'destroy an older key', '0a1b2c3d4e5f --yes')
    .option('--yes', 'accept that its grants stop working')
    .action((id, { yes }) => {
      if (!yes) throw invalid(`${RETIRE_WARNING} To go ahead, add --yes.`);
      return withConnector(async (connector) => {
        await retireKey(connector, asciiOf(id).toLowerCase());
        await printKeys(connector);
      });
    });
  command(keys, 'saas', "show the SaaS's signing key, or accept a new one", '--accept KEY')
    .option('--accept <key>', 'the key that the SaaS offers now, or "none" if it signs nothing')
    .action(({ accept }) =>
      withConnector(async (connector) => {
        if (accept) await acceptSaasKey(connector, accept);
        const { pinned = 'none', offered = 'none' } = await saasKeyStatus(connector);
        print(`Pinned:   ${pinned}`, `Offered:  ${offered}`);
      }),
    );
}
