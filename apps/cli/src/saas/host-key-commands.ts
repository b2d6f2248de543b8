import {
  type HostBudget,
  hostBudget,
  hostBudgetOf,
  makeHostKey,
  removeHostKey,
  replaceHostKey,
  retireHostKey,
  setHostBudget,
} from '@trustedlogin-node/saas';
import { invalid } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { argument, askFirst, YES } from '../input.ts';
import { print, printJson } from '../output.ts';
import { change, OPERATOR, teamOf, withSaas } from './open.ts';

type Format = { json?: boolean };

const KEYS = ['none', 'one', 'two, until one is retired'];

const issuing =
  (issue: typeof makeHostKey) =>
  (id: string, { json }: Format) =>
    change(id, async (saas, team) => {
      const hostKey = await issue(saas, team, OPERATOR);
      if (json) printJson({ hostKey });
      else print(`Host key:  ${hostKey}`, 'Save it now: only its hash is stored.');
    });

const show = (id: string, { json }: Format) =>
  withSaas(async (saas) => {
    const team = await teamOf(saas, id);
    const keys = [team.hostKeyHash, team.oldHostKeyHash].filter(Boolean).length;
    const budget = hostBudgetOf(team);
    if (json) return printJson({ keys, ...budget });
    print(
      `Host keys:   ${KEYS[keys]}`,
      `Calls:       ${budget.calls} a minute to each route`,
      `Storage:     ${budget.megabytes} MB an hour`,
      `One tenant:  ${budget.share}% of each`,
    );
  });

function setBudget(id: string, options: Partial<Record<keyof HostBudget, string>>): Promise<void> {
  const given = Object.entries(hostBudget.shape).flatMap(([name, schema]) => {
    const text = options[name as keyof HostBudget];
    return text === undefined ? [] : [[name, argument(`--${name}`, schema, text)]];
  });
  if (given.length === 0) throw invalid('Give --calls, --megabytes or --share.');
  return change(
    id,
    (saas, team) =>
      setHostBudget(saas, team, { ...hostBudgetOf(team), ...Object.fromEntries(given) }, OPERATOR),
    'has the new budget',
  );
}

export function hostKeyCommands(hostKey: Command): void {
  command(hostKey, 'make <id>', 'make the key and print it', '1')
    .option('--json', 'print {hostKey}')
    .action(issuing(makeHostKey));
  command(hostKey, 'replace <id>', 'print a new key; the old one works too until it is retired', '1')
    .option('--json', 'print {hostKey}')
    .action(issuing(replaceHostKey));
  command(hostKey, 'retire <id>', 'stop the old key, once every host has the new one', '1')
    .option('--new', 'stop the new key instead, and keep the old one')
    .action((id, options: { new?: boolean }) => {
      const which = options.new ? 'new' : 'old';
      return change(
        id,
        (saas, team) => retireHostKey(saas, team, which, OPERATOR),
        `has retired the ${which} host key`,
      );
    });
  command(hostKey, 'remove <id>', 'stop every host key; the grants stay, but it no longer proves them', '1')
    .option(...YES)
    .action((id, options) =>
      change(
        id,
        async (saas, team) => {
          await askFirst(
            `Remove the host key of ${team.name}, which stops every host that sends it?`,
            options,
          );
          await removeHostKey(saas, team, OPERATOR);
        },
        'has no host key',
      ),
    );
  command(hostKey, 'budget <id>', 'set what calls with the key may use', '1 --calls 12000 --share 5')
    .option('--calls <count>', 'calls a minute to each route')
    .option('--megabytes <count>', 'megabytes stored an hour')
    .option('--share <percent>', 'how much of each one tenant may use')
    .action(setBudget);
  command(hostKey, 'show <id>', 'print how many keys work, and the budget', '1')
    .option('--json', 'print {keys, calls, megabytes, share}')
    .action(show);
}
