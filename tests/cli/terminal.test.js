import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { cli } from '../support/commands.js';
import { BIN } from '../support/processes.js';
import { tempDir } from '../support/scratch.js';
import { newTeamIn } from '../support/seed.js';

const hasScript = spawnSync('script', ['--version']).status === 0;

/** util-linux's `script` gives the command a terminal, and types its own input there. */
const atTerminal = (line, input, env) =>
  spawnSync('script', ['-qec', `"$NODE" "$BIN" ${line}`, '/dev/null'], {
    input,
    encoding: 'utf8',
    cwd: env.TL_DATA_DIR,
    env: { PATH: process.env.PATH, NODE: process.execPath, BIN, ...env },
  });

it.runIf(hasScript)('asks at a terminal before it destroys anything, unless told not to', async () => {
  const env = { TL_DATA_DIR: tempDir() };
  for (const _ of [1, 2, 3]) await newTeamIn(env);
  for (const line of ['saas team delete 1', 'saas team rotate-keys 1', 'connector keys rotate']) {
    const { status, stdout } = atTerminal(line, '\n', env);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/\[y\/N\][\s\S]*Nothing was changed/)]);
  }
  expect(atTerminal('saas team delete 2', 'Y\n', env).stdout).toMatch(/Acme[\s\S]*is deleted/);
  expect(atTerminal('saas team delete 3 --yes', '', env).stdout).toContain('is deleted');
  expect(JSON.parse(await cli('saas team list --json', env))).toMatchObject([{ accountId: 1 }]);
});

it.runIf(hasScript)('lets no text steer the terminal, in a question or in an error', async () => {
  const env = { TL_DATA_DIR: tempDir() };
  const name = 'Acme\u202e\u001b[8mLtd';
  await newTeamIn(env, name);
  const question = atTerminal('saas team delete 1', '\n', env).stdout;
  const error = atTerminal('connector keys import "$FILE"', '', { ...env, FILE: name }).stdout;
  expect.soft(question).toContain('Delete Acme  [8mLtd with');
  expect.soft(error).toContain('Cannot read Acme  [8mLtd:');
});
