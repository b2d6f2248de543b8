// Commands run in the test's own process, since starting Node and loading the command is most of each one's time.
import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { run } from '../../apps/cli/src/program.ts';
import { succeeding } from './commands.js';
import { runCli } from './processes.js';

/** These take over the process's signals and V8's flags. */
const SERVERS = ['serve', 'demo'];

/** `runCli` for one command at a time: it borrows this process's settings, folder, streams and exit code. */
export async function runInline(args, env, { input = '' } = {}) {
  if (process.env.TEST_SPAWN_COMMANDS || args.some((word) => SERVERS.includes(word))) {
    const { stdout, stderr, code } = await runCli(args, env, { input });
    return { stdout, stderr, code };
  }

  const result = { stdout: '', stderr: '' };
  const into = (stream, end) => (text) => {
    result[stream] += text + end;
    return true;
  };
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
    vi.spyOn(process.stdout, 'write').mockImplementation(into('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(into('stderr', '')),
    vi.spyOn(console, 'log').mockImplementation(into('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(into('stderr', '\n')),
  ];
  const own = { env: process.env, folder: process.cwd() };
  try {
    process.chdir(env.TL_DATA_DIR);
    process.env = { ...env };
    await run(args);
    return { ...result, code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    process.env = own.env;
    process.chdir(own.folder);
    for (const spy of spies) spy.mockRestore();
  }
}

export const inline = succeeding(runInline);
