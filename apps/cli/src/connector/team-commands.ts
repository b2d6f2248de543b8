import {
  addTeam,
  importTeams,
  listTeams,
  parseTeamFile,
  removeTeam,
  requireTeam,
  roleList,
  saveTeam,
} from '@trustedlogin-node/connector';
import { accountId, teamKey } from '@trustedlogin-node/protocol';
import type { Command } from 'commander';
import { command } from '../command.ts';
import {
  argument,
  askFirst,
  givenPrivateKey,
  isOn,
  type PrivateKeyOptions,
  readInputFile,
  withKeyOptions,
  YES,
} from '../input.ts';
import { print, printTable, warn } from '../output.ts';
import { teamOf, withConnector } from './open.ts';

async function add(
  options: PrivateKeyOptions & { id: string; publicKey: string; roles?: string },
): Promise<void> {
  const team = {
    accountId: argument('--id', accountId, options.id),
    publicKey: argument('--public-key', teamKey, options.publicKey),
    privateKey: argument('--private-key', teamKey, await givenPrivateKey({ privateKey: '-', ...options })),
    ...(options.roles && { approvedRoles: argument('--roles', roleList, options.roles) }),
  };
  await withConnector(async (connector) => {
    await addTeam(connector, team, undefined);
    const { name, status, statusDetail } = await requireTeam(connector, team.accountId);
    print(
      status === 'unchecked'
        ? 'The SaaS accepts these keys. The team connects when the Connector starts.'
        : `Added ${name}: ${status}.`,
    );
    if (statusDetail) warn(statusDetail);
  });
}

export function teamCommands(team: Command): void {
  withKeyOptions(
    command(
      team,
      'add',
      'add a team, or replace its keys, if the SaaS accepts them; asks for the private key if it is not given',
      '--id 1 --public-key KEY',
    ),
  )
    .requiredOption('--id <id>', 'the account id')
    .requiredOption('--public-key <key>', 'the API key')
    .option('--roles <roles>', 'who may log in, separated by commas (default: administrator,support)')
    .action(add);
  command(team, 'list', 'list the teams and their status').action(() =>
    withConnector(async (connector) => {
      const rows = (await listTeams(connector)).map((each) => [
        each.accountId,
        each.name,
        each.approvedRoles.join(','),
        `${each.status} ${each.statusDetail}`,
      ]);
      printTable(['ID', 'NAME', 'ROLES', 'STATUS'], rows);
    }),
  );
  command(
    team,
    'import <file>',
    "import the WordPress Connector's team settings, with help-desk secrets",
    'teams.json',
  ).action(async (file) => {
    const teams = parseTeamFile(await readInputFile(file));
    return withConnector(async (connector) => {
      await importTeams(connector, teams);
      print(
        `Imported team ${teams.map((each) => each.accountId).join(', ')}. The running Connector connects each to the SaaS.`,
      );
    });
  });
  command(
    team,
    'set-inbox <id> <on|off>',
    'whether staff may log in from the inbox, without the key',
    '1 on',
  ).action((id, setting) =>
    withConnector(async (connector) => {
      await saveTeam(
        connector,
        {
          accountId: (await teamOf(connector, id)).accountId,
          inbox: isOn(setting),
        },
        undefined,
      );
      print(`Team ${id} has the inbox ${setting}.`);
    }),
  );

  command(team, 'remove <id>', 'remove a team from this Connector only', '1')
    .option(...YES)
    .action((id, options) =>
      withConnector(async (connector) => {
        const found = await teamOf(connector, id);
        await askFirst(`Remove ${found.name} with its keys, help-desk secrets and licences?`, options);
        await removeTeam(connector, found, undefined);
        print(`Team ${id} is removed.`);
      }),
    );
}
