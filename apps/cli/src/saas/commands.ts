import { counted } from '@trustedlogin-node/protocol';
import {
  buildSaas,
  copySaasToPostgres,
  envelopesInVault,
  inviteMember,
  isUnproved,
  listEvents,
  memberRole,
  moveEnvelopesToVault,
  openSaas,
  readSaasSettings,
} from '@trustedlogin-node/saas';
import {
  conflict,
  createLink,
  email,
  findUserRow,
  hasUsers,
  invalid,
  listen,
  wholeNumber,
} from '@trustedlogin-node/service';
import { isoTime } from '@trustedlogin-node/ui';
import type { Command } from 'commander';
import { argument } from '../input.ts';
import { command, print, printJson, printTable, warn } from '../output.ts';
import { serve } from '../running.ts';
import {
  accountCommands,
  backupCommand,
  COPY_ADVICE,
  printLink,
  rotationCommand,
} from '../shared-commands.ts';
import { grantCommands } from './grant-commands.ts';
import { OPERATOR, teamOf, withSaas } from './open.ts';
import { teamCommands } from './team-commands.ts';

const serveSaas = () =>
  serve(async (keep) => {
    const saas = await openSaas(readSaasSettings(process.env));
    const unused = !(await hasUsers(saas.db.read));
    keep(await listen(buildSaas(saas), saas.settings));
    saas.log.info({ url: saas.settings.publicUrl }, 'the SaaS is ready');
    if (unused) saas.log.info('for a dashboard account, run: trustedlogin saas user invite EMAIL');
  });

const invite = (address: string, options: { team?: string; role: string }) =>
  withSaas(async (saas) => {
    const invitee = {
      email: argument('EMAIL', email, address),
      role: argument('--role', memberRole, options.role),
    };
    if (options.team)
      return printLink(
        invitee.email,
        await inviteMember(saas, await teamOf(saas, options.team), invitee, OPERATOR),
      );
    if (await findUserRow(saas.db.read, invitee.email))
      throw conflict(`There is an account for ${invitee.email} already.`);
    printLink(
      invitee.email,
      await createLink(saas, { purpose: 'invitation', email: invitee.email, terms: {} }),
    );
  });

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
      .map(({ uid, at, type, secretId, siteUrl, actor, address, detail, proved }) => ({
        id: uid,
        at: isoTime(at),
        type,
        accountId: team.accountId,
        secretId,
        siteUrl,
        actor,
        address,
        detail,
        unproved: isUnproved({ siteUrl, proved }),
      }));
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

export function saasCommands(program: Command): void {
  const saas = command(program, 'saas', 'run and manage the service that stores envelopes', 'serve');
  command(saas, 'serve', 'start the API and the dashboard (default port 4000)').action(serveSaas);
  teamCommands(command(saas, 'team', 'manage teams', 'create --name "Acme Widgets"'));

  const user = command(saas, 'user', 'manage dashboard accounts', 'invite you@example.com');
  command(user, 'invite <email>', 'print a one-time link to a dashboard account', 'you@example.com --team 1')
    .option('--team <id>', 'also into this team')
    .option('--role <role>', 'owner or member of that team', 'owner')
    .action(invite);
  accountCommands(user, withSaas);

  command(saas, 'audit', "print a team's audit events, oldest first", '--team 1 --json')
    .requiredOption('--team <id>', 'the account id')
    .option('--limit <count>', 'how many of the newest', '10000')
    .option('--json', 'print a JSON list')
    .action(audit);

  grantCommands(command(saas, 'grants', 'look at grants', 'list --team 1'));
  backupCommand(saas, 'saas');
  rotationCommand(saas, withSaas, envelopesInVault);
  command(
    saas,
    'copy-to-postgres',
    'copy the embedded data to DATABASE_URL, and envelopes to VAULT_ADDR if set; stop the service first',
  ).action(async () => {
    const { rows, envelopes } = await copySaasToPostgres(process.env);
    print(`Copied ${rows} rows, and moved ${counted(envelopes, 'envelope')} to Vault.`, COPY_ADVICE);
  });
  command(saas, 'move-to-vault', 'move envelopes from the database to VAULT_ADDR').action(() =>
    withSaas(async (opened) => {
      if (!opened.vault) throw invalid('VAULT_ADDR is not set.');
      print(`Moved ${counted(await moveEnvelopesToVault(opened), 'envelope')} to Vault.`);
    }),
  );
}
