import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Installed whole, these would be most of the agent's size, and loading their many files most of each start. */
export const BUNDLED = [
  'cookie',
  'csv-stringify',
  'ipaddr.js',
  'kysely',
  'preact',
  'preact-render-to-string',
  'proxy-from-env',
  'zod',
];

/** The licence of every package that one of a bundle's inputs belongs to. */
export async function noticesOf(root, inputs) {
  const folders = new Set(
    inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].sort().map(async (folder) => {
    const read = (file) => readFile(join(root, folder, file), 'utf8');
    const { name, version } = JSON.parse(await read('package.json'));
    const license = (await readdir(join(root, folder))).find((file) => /^licen[cs]e/i.test(file));
    if (!license) throw new Error(`${name} has no licence file to keep.`);
    return `${name} ${version}\n\n${(await read(license)).trim()}\n`;
  });
  return ['This package holds parts of the following.\n', ...(await Promise.all(notices))].join(
    `\n${'-'.repeat(72)}\n\n`,
  );
}
