// Builds the command into dist/cli, and the agent into packages/agent/dist and dist/agent.
// Workspace packages are on no registry, so they are bundled. So is what is used of the `BUNDLED` ones.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUNDLED, noticesOf } from './bundled.js';
import { unlessUpToDate } from './up-to-date.js';

const root = fileURLToPath(new URL('..', import.meta.url));
// `npm pack` in a fresh clone arrives here with nothing installed. Its own output stays the tarball's name alone.
if (!existsSync(join(root, 'node_modules/esbuild'))) {
  execSync('npx -y pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --prod=false', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
const { build } = await import('esbuild');

const tsconfig = join(root, 'tsconfig.base.json');
const isThirdParty = (name) =>
  /^(?!@trustedlogin-node\/)(node:|@[\w-]+\/|[\w.-]+(\/|$))/.test(name) && !name.startsWith('.');

const isBundled = (name) => BUNDLED.some((each) => name === each || name.startsWith(`${each}/`));

const resolution = {
  name: 'resolution',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.slice(0, -4)),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /\.(css|js|hcl)$/ }, async ({ path, suffix }) =>
      suffix === '?raw' ? { contents: await readFile(path), loader: 'text' } : undefined,
    );
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      isThirdParty(path) && !isBundled(path) ? { external: true, sideEffects: false } : undefined,
    );
  },
};

/** CommonJS cannot be split, so there each language is built as a file of its own, and required when it is asked for. */
const languagesApart = {
  name: 'languages',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/texts\/[\w-]+\.ts$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: path.replace(/ts$/, 'cjs'), external: true } : undefined,
    );
  },
};

const bundle = (options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    tsconfig,
    plugins: [resolution],
    logLevel: 'warning',
    // Less to read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    ...options,
  });

/** Split, so that what is imported only on first use is not even read before. */
async function bundleSplit(options) {
  const { metafile } = await bundle({ ...options, splitting: true, metafile: true });
  await writeFile(
    join(options.outdir, 'THIRD-PARTY-NOTICES.txt'),
    await noticesOf(root, Object.keys(metafile.inputs)),
  );
}

const emptied = async (folder) => {
  await rm(join(root, folder), { recursive: true, force: true });
  return join(root, folder);
};

async function buildCli() {
  await bundleSplit({ entryPoints: ['apps/cli/src/main.ts'], outdir: await emptied('dist/cli') });
}

async function buildAgent() {
  const source = join(root, 'packages/agent/src');
  const filesIn = async (folder, prefix = '') =>
    Object.fromEntries(
      (await readdir(join(source, folder))).map((file) => [
        prefix + file.replace(/\.ts$/, ''),
        join(source, folder, file),
      ]),
    );
  const index = join(source, 'index.ts');
  const others = { ...(await filesIn('bridges')), 'store-suite': join(source, 'store-suite.ts') };
  const entryPoints = { index, ...others };
  const outdir = await emptied('packages/agent/dist');
  await bundleSplit({ entryPoints: { index }, outdir });
  // Each is one small file, since loading a file takes longer than reading the little code that they share.
  await bundle({ entryPoints: others, outdir });
  await bundle({
    outdir,
    entryPoints: { ...entryPoints, ...(await filesIn('languages/texts', 'texts/')) },
    plugins: [languagesApart, resolution],
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.url': '__filename' },
    supported: { 'dynamic-import': false },
  });
  const [{ rollup }, { dts }] = await Promise.all([import('rollup'), import('rollup-plugin-dts')]);
  const types = await rollup({
    input: entryPoints,
    external: isThirdParty,
    plugins: [dts({ tsconfig, respectExternal: true })],
  });
  for (const extension of ['d.ts', 'd.cts']) {
    await types.write({
      dir: outdir,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
    });
  }
  await cp(outdir, await emptied('dist/agent'), { recursive: true });
}

const AGENT_FILES = {
  inputs: ['packages', 'scripts', 'pnpm-lock.yaml', 'tsconfig.base.json'],
  outputs: ['packages/agent/dist', 'dist/agent'],
};

const targets = { cli: buildCli, agent: () => unlessUpToDate(root, 'agent', AGENT_FILES, buildAgent) };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
await Promise.all(chosen.map((name) => targets[name]()));
