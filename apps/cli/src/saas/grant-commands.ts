import { listLiveGrants } from '@trustedlogin-node/saas';

import { wholeNumber } from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { argument } from '../input.ts';
import { printJson, printTable, warn } from '../output.ts';
import { teamOf, withSaas } from './open.ts';

const list = (options: { team: string; limit: string; json?: boolean }) =>
  withSaas(async (saas) => {
    const limit = argument('--limit', wholeNumber(1, 1_000_000), options.limit);
    const { rows, older } = await listLiveGrants(saas, await teamOf(saas, options.team), '', { limit });
    // Not the secretId, with which anyone could revoke the grant.
    const grants = rows.map(({ siteUrl, reference, createdAt, expiresAt, used }) => ({
      siteUrl,
      reference,
      createdAt: isoTime(createdAt),
      expiresAt: expiresAt === null ? null : isoTime(expiresAt),
      used: used === 1,
    }));
    if (options.json) printJson(grants);
    else
      printTable(
        ['GRANTED', 'EXPIRES', 'USED', 'SITE', 'REFERENCE'],
        grants.map((grant) => [
          grant.createdAt,
          grant.expiresAt ?? 'never',
          grant.used ? 'yes' : 'no',
          grant.siteUrl,
          grant.reference,
        ]),
      );
    if (older) warn('There are older grants. Raise --limit for more.');
  });

export function grantCommands(grants: Command): void {
  command(grants, 'list', "list a team's live grants, newest first", '--team 1')
    .requiredOption('--team <id>', 'the account id')
    .option('--limit <count>', 'how many of the newest', '10000')
    .option('--json', 'print a JSON list')
    .action(list);
}
