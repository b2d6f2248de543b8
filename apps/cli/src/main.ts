import { run } from './program.ts';

// As when the output is piped into `head`.
process.stdout.on('error', () => process.exit());

await run(process.argv.slice(2));
