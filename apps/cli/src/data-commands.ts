import {
  backUp,
  type Elsewhere,
  RotationUnfinished,
  readServiceSettings,
  rotateMasterKey,
  type Service,
  type ServiceName,
} from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { command } from './command.ts';
import { print, warn } from './output.ts';
import type { Using } from './running.ts';

export function backupCommand(parent: Command, name: ServiceName): void {
  command(
    parent,
    'backup <folder>',
    'copy the embedded data into a new folder that works as TL_DATA_DIR',
    './backup',
  ).action((folder) => {
    const withKey = backUp(name, readServiceSettings(process.env, 1), folder);
    print(
      `Backed up to ${folder}. ${withKey ? 'It holds the master key, so guard it.' : 'It opens only with your TL_MASTER_KEY.'}`,
    );
  });
}

const MOST_NAMED = 50;

function warnOfSome(lines: string[]): void {
  for (const line of lines.slice(0, MOST_NAMED)) warn(line);
  if (lines.length > MOST_NAMED) warn(`And ${lines.length - MOST_NAMED} more.`);
}

export function rotationCommand<Opened extends Service>(
  parent: Command,
  withService: Using<Opened>,
  elsewhereOf?: (service: Opened) => Elsewhere,
): void {
  command(
    parent,
    'rotate-master-key',
    'encrypt everything anew, with TL_NEXT_MASTER_KEY or a generated key; if it is cut short, run it again',
  ).action(() =>
    withService(async (service) => {
      const { values, damaged, file } = await rotateMasterKey(service, elsewhereOf?.(service)).catch(
        (error) => {
          if (error instanceof RotationUnfinished) warnOfSome(error.unchecked);
          throw error;
        },
      );
      warnOfSome(damaged.map((place) => `Damaged, so that neither key opens it: ${place}.`));
      print(
        `Finished: ${values} values were encrypted anew, and the old key opens none. Earlier backups still need it.`,
      );
      if (file) print(`The new key is in ${file}. Make a new backup.`);
      if (service.settings.nextMasterKey)
        print('Now make that key TL_MASTER_KEY, and remove TL_NEXT_MASTER_KEY.');
    }),
  );
}

export const COPY_ADVICE =
  'Start the service with this DATABASE_URL and with TL_MASTER_KEY set to the same key (unless you set it: saas.key or connector.key in the data folder, or else master.key).';
