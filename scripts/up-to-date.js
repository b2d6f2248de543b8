import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

async function filesIn(path) {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [path];
  const kept = entries.filter(({ name }) => !['node_modules', 'dist'].includes(name));
  return (await Promise.all(kept.map(({ name }) => filesIn(join(path, name))))).flat();
}

async function digestOf(root, paths) {
  const hash = createHash('sha256');
  const files = (await Promise.all(paths.map((path) => filesIn(join(root, path))))).flat();
  for (const file of files.sort())
    hash.update(`${file}\0`).update(await readFile(file).catch(() => 'absent'));
  return hash.digest('hex');
}

/** Runs `work` unless its inputs and outputs are still as it last left them. A first `test` would otherwise build twice. */
export async function unlessUpToDate(root, name, { inputs, outputs }, work) {
  const folder = join(root, 'node_modules/.cache');
  const stamp = join(folder, `built-${name}`);
  const before = await digestOf(root, inputs);
  const state = async () => before + (await digestOf(root, outputs));
  if ((await readFile(stamp, 'utf8').catch(() => '')) === (await state())) return;
  await work();
  await mkdir(folder, { recursive: true });
  await writeFile(stamp, await state());
}
