import {
  buildConnector,
  checkKey,
  copyConnectorToPostgres,
  createSetupLink,
  openConnector,
  openWayBackIn,
  readConnectorSettings,
  roleList,
  saasUrlOf,
  setRules,
} from '@trustedlogin-node/connector';
import { addUser, createLink, email, listen, shortText } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { accountCommands, printLink } from '../account-commands.ts';
import { command } from '../command.ts';
import { backupCommand, COPY_ADVICE, rotationCommand } from '../data-commands.ts';
import { argument, readSecretFile } from '../input.ts';
import { print, warn } from '../output.ts';
import { serve } from '../running.ts';
import { keyCommands } from './key-commands.ts';
import { licenseCommands } from './license-commands.ts';
import { withConnector } from './open.ts';
import { teamCommands } from './team-commands.ts';

const serveConnector = () =>
  serve(async (keep) => {
    const settings = readConnectorSettings(process.env);
    saasUrlOf(settings);
    const connector = await openConnector(settings);
    const setupLink = await createSetupLink(connector);
    keep(await listen(buildConnector(connector), settings));
    connector.log.info({ url: settings.publicUrl }, 'the Connector is ready');
    if (setupLink) print('Create the admin account with this one-time link:', setupLink);
  });

const addPerson = (address: string, options: { role: string[]; name?: string; passwordFile?: string }) =>
  withConnector(async (connector) => {
    const given = argument('EMAIL', email, address);
    const user = await addUser(connector, {
      email: given,
      name: argument('--name', shortText.optional(), options.name) ?? given,
      roles: argument('--role', roleList, options.role.join()),
      password: options.passwordFile && (await readSecretFile(options.passwordFile)),
    });
    print(`Added ${user.email} as ${user.roles.join(', ')}.`);
    if (!user.hasPassword)
      printLink(user.email, await createLink(connector, { purpose: 'reset', email: user.email, terms: {} }));
  });

const check = (key: string) =>
  withConnector(async (connector) => {
    const { siteUrls, problems } = await checkKey(connector, key);
    print(...siteUrls);
    problems.forEach(warn);
  });

export function connectorCommands(program: Command): void {
  const connector = command(program, 'connector', "run and manage the vendor's Connector", 'serve');
  command(connector, 'serve', 'start the Connector (default port 4001); it needs TL_SAAS_URL').action(
    serveConnector,
  );
  teamCommands(command(connector, 'team', 'manage the teams that it serves', 'list'));

  const user = command(
    connector,
    'user',
    'manage support users and admins',
    'add you@example.com --role support',
  );
  command(
    user,
    'add <email>',
    'add an account, and print a one-time link that sets its password',
    'you@example.com --role support',
  )
    .requiredOption(
      '--role <role>',
      'administrator, support or a role of your own; may be repeated',
      (role, earlier: string[] = []) => [...earlier, role],
    )
    .option('--name <name>', 'the name that customers see (default: the email address)')
    .option('--password-file <file>', 'take the password from this file instead; - is standard input')
    .action(addPerson);
  accountCommands(user, withConnector, async (opened, person) => {
    if (await openWayBackIn(opened, person))
      warn('This password works in place of single sign-on, until they next use that.');
  });
  command(user, 'allow-passwords', 'lift the rule that everyone must use single sign-on').action(() =>
    withConnector(async (opened) => {
      await setRules(opened, { sso: false });
      print('Single sign-on is optional again. Linked accounts still have no password.');
    }),
  );

  keyCommands(command(connector, 'keys', 'manage the keys that open envelopes', 'export keys.json'));
  licenseCommands(
    command(
      connector,
      'licenses',
      'manage the licence keys that help desks look up',
      'import licenses.csv --team 1',
    ),
  );
  command(
    connector,
    'check <access-key>',
    "open a key's envelopes and print each site's URL, never a secret",
    'LICENSE-1234',
  ).action(check);
  backupCommand(connector, 'connector');
  rotationCommand(connector, withConnector);
  command(
    connector,
    'copy-to-postgres',
    'copy the embedded data to DATABASE_URL; stop the service first',
  ).action(async () => {
    print(`Copied ${await copyConnectorToPostgres(process.env)} rows.`, COPY_ADVICE);
  });
}
