import { messageOf } from '@trustedlogin-node/protocol';
import { CommanderError } from 'commander';
import { fail, program } from './program.ts';

// As when the output is piped into `head`.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode;
  else fail(messageOf(error));
}
