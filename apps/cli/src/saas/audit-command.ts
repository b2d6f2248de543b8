import { factsOf, listEvents } from '@trustedlogin-node/saas';
import { wholeNumber } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { argument } from '../input.ts';
import { printJson, printTable, warn } from '../output.ts';
import { teamOf, withSaas } from './open.ts';

const audit = (options: { team: string; limit: string; json?: boolean }) =>
  withSaas(async (saas) => {
    const team = await teamOf(saas, options.team);
    const { rows, older } = await listEvents(
      saas,
      team,
      {},
      { limit: argument('--limit', wholeNumber(1, 1_000_000), options.limit) },
    );
    const events = rows
      .reverse()
      .map((event) => ({ id: event.uid, at: isoTime(event.at), type: event.type, ...factsOf(team, event) }));
    if (options.json) printJson(events);
    else
      printTable(
        ['TIME', 'EVENT', 'SITE', 'WHO', 'DETAIL'],
        events.map((event) => [
          event.at,
          event.type,
          event.unproved ? `${event.siteUrl} (unproved)` : event.siteUrl,
          event.actor || event.address,
          event.detail,
        ]),
      );
    if (older) warn('There are older events. Raise --limit for more.');
  });

export function auditCommand(saas: Command): void {
  command(saas, 'audit', "print a team's audit events, oldest first", '--team 1 --json')
    .requiredOption('--team <id>', 'the account id')
    .option('--limit <count>', 'how many of the newest', '10000')
    .option('--json', 'print a JSON list')
    .action(audit);
}
