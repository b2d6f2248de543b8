import { wholeNumber } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { command } from '../command.ts';
import { withConnector } from '../connector/open.ts';
import { argument } from '../input.ts';
import { withSaas } from '../saas/open.ts';

import { seedConnector, seedSaas } from './seed.ts';

import { tendVault } from './vault.ts';

export function demoCommands(program: Command): void {
  const demo = command(
    program,
    'demo',
    "start the SaaS, a Connector and a customer's site, ready to click through",
    '--port 5000',
  )
    .option('--port <port>', 'the first of three ports', '4000')
    .action(async ({ port }) =>
      (await import('./demo.ts')).runDemo(argument('--port', wholeNumber(1, 65_533), port)),
    );

  command(demo, 'seed-saas', "for docker compose: put the demo's team and sign-in into an empty SaaS").action(
    () => withSaas(seedSaas),
  );
  command(
    demo,
    'seed-connector',
    "for docker compose: put the demo's team and sign-in into an empty Connector",
  ).action(() => withConnector(seedConnector));
  command(demo, 'site', "for docker compose: start the customer's site alone").action(async () =>
    (await import('./site.ts')).serveSite(),
  );
  command(demo, 'vault', 'for docker compose: set Vault up and keep it unsealed').action(tendVault);
}
