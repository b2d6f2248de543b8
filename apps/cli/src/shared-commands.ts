import type { User } from '@trustedlogin-node/service';
import {
  backUp,
  type Elsewhere,
  email,
  hasSecondStep,
  listUsers,
  RotationUnfinished,
  readServiceSettings,
  requireUser,
  resetPassword,
  resetTotp,
  rotateMasterKey,
  type Service,
  type ServiceName,
} from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { argument } from './input.ts';
import { command, print, printTable, warn } from './output.ts';
import type { Using } from './running.ts';

export const printLink = (address: string, link = ''): void =>
  print(`Send this one-time link to ${address}:`, link);

/** The `user` commands that the SaaS and the Connector both have. */
export function accountCommands<Opened extends Service>(
  user: Command,
  withService: Using<Opened>,
  afterReset?: (service: Opened, user: User) => Promise<void>,
): void {
  const userOf = (service: Service, address: string) =>
    requireUser(service, argument('EMAIL', email, address));

  command(user, 'list', 'list the accounts').action(() =>
    withService(async ({ db }) => {
      const rows = (await listUsers(db.read)).map((each) => [
        each.email,
        each.name,
        each.roles.join(','),
        hasSecondStep(each) ? 'on' : 'off',
        each.disabled ? 'disabled' : 'active',
      ]);
      printTable(['EMAIL', 'NAME', 'ROLES', 'TWO-STEP', 'STATUS'], rows);
    }),
  );
  command(
    user,
    'reset-password <email>',
    'end the old password and print a link that sets a new one',
    'you@example.com',
  ).action((address) =>
    withService(async (service) => {
      const found = await userOf(service, address);
      printLink(found.email, await resetPassword(service, found));
      await afterReset?.(service, found);
    }),
  );
  command(
    user,
    'reset-totp <email>',
    'for a lost device: remove the authenticator app and passkeys, so that a second step can be set up again',
    'you@example.com',
  ).action((address) =>
    withService(async (service) => {
      await resetTotp(service, await userOf(service, address));
      print('Two-step sign-in is removed, and the account is signed out everywhere.');
    }),
  );
}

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
