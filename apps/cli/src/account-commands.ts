import type { User } from '@trustedlogin-node/service';
import {
  email,
  hasSecondStep,
  listUsers,
  requireUser,
  resetPassword,
  resetSecondStep,
  type Service,
} from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { command } from './command.ts';
import { argument } from './input.ts';
import { print, printTable } from './output.ts';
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
      await resetSecondStep(service, await userOf(service, address));
      print('Two-step sign-in is removed, and the account is signed out everywhere.');
    }),
  );
}
