// Makes each of the tests' stand-ins a program of one file, in the given folder.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

const withoutVitest = {
  name: 'without-vitest',
  setup: (bundler) => bundler.onResolve({ filter: /\/support\// }, () => ({ path: here('support.js') })),
};

for (const name of ['vault', 'elasticsearch']) {
  await build({
    entryPoints: [here(`${name}.js`)],
    outfile: `${process.argv[2]}/${name}`,
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: '#!/usr/bin/env node' },
    plugins: [withoutVitest],
  });
}
