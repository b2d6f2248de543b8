import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { unlessUpToDate } from '../../scripts/up-to-date.js';
import { tempDir } from '../support/scratch.js';

it('builds again after any change to a source or an output, and after a failure', async () => {
  const root = tempDir();
  const write = (path, text) => writeFileSync(join(root, path), text);
  const run = (work) => unlessUpToDate(root, 'it', { inputs: ['src'], outputs: ['out'] }, work);
  async function buildsAfter(change) {
    await change();
    let built = false;
    await run(() => {
      write('out', 'built');
      built = true;
    });
    return built;
  }
  for (const change of [
    () => mkdirSync(join(root, 'src/deep'), { recursive: true }),
    () => write('src/deep/a.ts', 'one'),
    () => write('src/deep/a.ts', 'two'),
    () => rmSync(join(root, 'src/deep/a.ts')),
    () => rmSync(join(root, 'out')),
    async () => {
      write('src/b.ts', 'broken');
      await expect(run(() => Promise.reject(new Error('No')))).rejects.toThrow('No');
    },
  ])
    expect([await buildsAfter(change), await buildsAfter(() => {})], String(change)).toEqual([true, false]);
});
