import { counted } from '@trustedlogin-node/protocol';
import {
  buildSaas,
  copySaasToPostgres,
  envelopesInVault,
  inviteMember,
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
} from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { accountCommands, printLink } from '../account-commands.ts';
import { command } from '../command.ts';
import { backupCommand, COPY_ADVICE, rotationCommand } from '../data-commands.ts';
import { argument } from '../input.ts';
import { print } from '../output.ts';
import { serve } from '../running.ts';
import { auditCommand } from './audit-command.ts';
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

  auditCommand(saas);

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
