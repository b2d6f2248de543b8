import {
  accountId,
  connectRequest,
  messageOf,
  type TeamCredentials,
  teamKey,
} from '@trustedlogin-node/protocol';
import {
  createTeam,
  deleteTeam,
  isPaused,
  listTeams,
  pauseTeam,
  purgeTeamNow,
  resumeTeam,
  rotateKeys,
  type Saas,
  setEndpoint,
  setTickets,
  type Team,
} from '@trustedlogin-node/saas';
import { shortText } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { command } from '../command.ts';
import {
  argument,
  askFirst,
  givenPrivateKey,
  isOn,
  type PrivateKeyOptions,
  withKeyOptions,
  YES,
} from '../input.ts';
import { print, printJson, printTable, warn } from '../output.ts';
import { hostKeyCommands } from './host-key-commands.ts';
import { change, OPERATOR, withSaas } from './open.ts';

interface KeyOptions extends PrivateKeyOptions {
  publicKey?: string;
  json?: boolean;
  yes?: boolean;
}

const keysOf = async (options: KeyOptions) => ({
  publicKey: argument('--public-key', teamKey.optional(), options.publicKey),
  privateKey: argument('--private-key', teamKey.optional(), await givenPrivateKey(options)),
});

function printKeys(keys: TeamCredentials, { json }: KeyOptions): void {
  if (json) printJson(keys);
  else
    print(
      `Account id:   ${keys.accountId}`,
      `API key:      ${keys.publicKey}`,
      `Private key:  ${keys.privateKey}`,
      'Save these now: only their hashes are stored.',
    );
}

const create = async (options: KeyOptions & { name: string; id?: string }) => {
  const details = {
    name: argument('--name', shortText, options.name),
    accountId: argument('--id', accountId.optional(), options.id),
    ...(await keysOf(options)),
  };
  await withSaas(async (saas) => printKeys(await createTeam(saas, details, OPERATOR), options));
};

const list = ({ json }: { json?: boolean }) =>
  withSaas(async (saas) => {
    const teams = (await listTeams(saas)).map((team) => ({
      accountId: team.accountId,
      name: team.name,
      paused: isPaused(saas, team),
      tickets: team.ticketsRequired === 1,
      endpoint: team.endpoint,
    }));
    if (json) return printJson(teams);
    printTable(
      ['ID', 'NAME', 'STATUS', 'TICKETS', 'ENDPOINT'],
      teams.map((team) => [
        team.accountId,
        team.name,
        team.paused ? 'paused' : 'active',
        team.tickets ? 'on' : 'off',
        team.endpoint ?? '-',
      ]),
    );
  });

async function remove(saas: Saas, team: Team, options: { yes?: boolean }): Promise<void> {
  await askFirst(`Delete ${team.name} with its grants and audit trail, for good?`, options);
  await deleteTeam(saas, team, OPERATOR);
  await purgeTeamNow(saas, team).catch((error) =>
    warn(`${messageOf(error)} The running service will finish removing its data.`),
  );
}

export function teamCommands(team: Command): void {
  withKeyOptions(
    command(
      team,
      'create',
      'create a team and print its keys; give keys to keep ones that you have shipped',
      '--name "Acme Widgets"',
    ),
  )
    .requiredOption('--name <name>', "the team's name")
    .option('--id <id>', 'the account id (default: the next one)')
    .option('--public-key <key>', 'the API key (default: random)')
    .option('--json', 'print {accountId, publicKey, privateKey}')
    .action(create);
  command(team, 'list', 'list the teams').option('--json', 'print a JSON list').action(list);
  command(
    team,
    'pause <id>',
    'end open sessions, and refuse every lookup and login until resumed',
    '1',
  ).action((id) => change(id, (saas, found) => pauseTeam(saas, found, OPERATOR), 'is paused'));
  command(team, 'resume <id>', 'lift Pause Mode', '1').action((id) =>
    change(id, (saas, found) => resumeTeam(saas, found, OPERATOR), 'is resumed'),
  );
  withKeyOptions(command(team, 'rotate-keys <id>', 'replace the keys; the old ones stop working', '1'))
    .option('--public-key <key>', 'the API key to keep, so that shipped agents go on working')
    .option('--json', 'print {accountId, publicKey, privateKey}')
    .option(...YES)
    .action((id, options: KeyOptions) =>
      change(id, async (saas, found) => {
        if (!options.publicKey)
          await askFirst(
            `Replace the API key of ${found.name}, which stops every site that has it?`,
            options,
          );
        printKeys(await rotateKeys(saas, found, await keysOf(options), OPERATOR), options);
      }),
    );
  command(
    team,
    'set-endpoint <id> [url]',
    "set where the team's Connector is; with no URL, the next one to connect sets it",
    '1 https://support.example.com/wp-json/',
  ).action((id, url) => {
    const endpoint = argument('The URL', connectRequest.shape.api_endpoint.optional(), url) ?? null;
    return change(
      id,
      (saas, found) => setEndpoint(saas, found, endpoint, OPERATOR),
      endpoint ? 'has the new endpoint' : 'has no endpoint',
    );
  });
  command(team, 'set-tickets <id> <on|off>', 'whether each login needs a ticket', '1 off').action(
    (id, setting) => {
      const on = isOn(setting);
      return change(id, (saas, found) => setTickets(saas, found, on, OPERATOR), `has tickets ${setting}`);
    },
  );
  hostKeyCommands(
    command(team, 'host-key', 'manage the secret key of hosts that the vendor runs itself', 'make 1'),
  );
  command(team, 'delete <id>', 'delete a team with its grants, envelopes and events', '1')
    .option(...YES)
    .action((id, options) => change(id, (saas, found) => remove(saas, found, options), 'is deleted'));
}
