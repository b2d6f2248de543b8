import { messageOf } from '@trustedlogin-node/protocol';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { connectorCommands } from './connector/commands.ts';
import { demoCommands } from './demo/commands.ts';
import { doctorCommand } from './doctor.ts';
import { warn } from './output.ts';
import { saasCommands } from './saas/commands.ts';
import { loadSettingsFile } from './settings-file.ts';

function fail(message: string): void {
  warn(`trustedlogin: ${message.trim().replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
}

export function createProgram(): Command {
  const program = new Command('trustedlogin')
    .description('Temporary, revocable support access to Node sites, with no password changing hands.')
    .version(manifest.version)
    .option(
      '--settings <file>',
      'read settings from this file (default: .env, if there is one); the environment wins',
    )
    .addHelpText('after', '\nExample:\n  trustedlogin demo')
    .exitOverride()
    // What follows "=" in a mistyped option may be a secret.
    .configureOutput({ outputError: (message) => fail(message.replace(/^error: /, '').replace(/=.*'/, "'")) })
    .hook('preAction', (root) => loadSettingsFile(root.opts().settings));

  demoCommands(program);
  saasCommands(program);
  connectorCommands(program);
  doctorCommand(program);
  return program;
}

/** Runs one command line. A failure is one line on standard error, and the exit code. */
export async function run(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else fail(messageOf(error));
  }
}
