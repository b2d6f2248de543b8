import { existsSync } from 'node:fs';
import { examineConnector } from '@trustedlogin-node/connector';
import { examineSaas } from '@trustedlogin-node/saas';
import type { ServiceName } from '@trustedlogin-node/service';
import { databaseFileOf, dataDirOf, invalid } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import * as z from 'zod';
import { command } from './command.ts';
import { argument } from './input.ts';
import { printJson, printTable } from './output.ts';

const EXAMINERS = { saas: examineSaas, connector: examineConnector };

/** Those that have data here, or else the one that the settings are for. Opening another would create it. */
function servicesHere(): ServiceName[] {
  const { env } = process;
  const embedded = (name: ServiceName) =>
    !env.DATABASE_URL && existsSync(databaseFileOf(name, dataDirOf(env)));
  const connector = embedded('connector') || Boolean(env.TL_SAAS_URL);
  const saas =
    embedded('saas') || (!connector && Boolean(env.DATABASE_URL || env.VAULT_ADDR || env.ELASTICSEARCH_URL));
  if (!saas && !connector)
    throw invalid('No service is set up here. Set TL_DATA_DIR or --settings, or name saas or connector.');
  return (['saas', 'connector'] as const).filter((name) => ({ saas, connector })[name]);
}

async function doctor(named: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const chosen = argument(
    'The service',
    z.enum(['saas', 'connector'], 'must be saas or connector').optional(),
    named,
  );
  const findings = [];
  for (const service of chosen ? [chosen] : servicesHere())
    findings.push(...(await EXAMINERS[service](process.env)).map((finding) => ({ service, ...finding })));
  if (json) printJson(findings);
  else
    printTable(
      ['STATUS', 'SERVICE', 'CHECK', 'DETAIL'],
      findings.map(({ status, service, check, detail }) => [status, service, check, detail]),
    );
  if (findings.some(({ status }) => status === 'failed')) process.exitCode = 1;
}

export function doctorCommand(program: Command): void {
  command(
    program,
    'doctor [service]',
    'try everything that the saas or the connector is configured with, and say what to fix',
    'saas',
  )
    .option('--json', 'print a JSON list of {service, check, status, detail}')
    .action(doctor);
}
