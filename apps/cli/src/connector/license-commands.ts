import { parseLicenseFile, replaceLicenses } from '@trustedlogin-node/connector';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { readInputFile } from '../input.ts';
import { print } from '../output.ts';
import { teamOf, withConnector } from './open.ts';

export function licenseCommands(licenses: Command): void {
  command(
    licenses,
    'import <file>',
    'replace the licences of a team by a CSV file with "email" and "license key" columns',
    'licenses.csv --team 1',
  )
    .requiredOption('--team <id>', 'the account id')
    .option('--email-column <title>', 'the title of the email column, if it is not found')
    .option('--license-column <title>', 'the title of the licence column, if it is not found')
    .action(async (file, options: { team: string; emailColumn?: string; licenseColumn?: string }) => {
      const parsed = await parseLicenseFile(await readInputFile(file), {
        email: options.emailColumn,
        license: options.licenseColumn,
      });
      return withConnector(async (connector) => {
        await replaceLicenses(connector, await teamOf(connector, options.team), parsed, undefined);
        print(`Licences stored: ${parsed.length}.`);
      });
    });
}
