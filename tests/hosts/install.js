// Installs the examples outside the checkout, with the packed agent, as their readers would.
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const lockHashOf = (folder) =>
  hash('sha256', readFileSync(inRepo(`${folder}/package-lock.json`))).slice(0, 12);

/** Each is kept between runs for as long as its lock file stays the same. */
export const EXAMPLES = join(tmpdir(), `trustedlogin-examples-${lockHashOf('examples')}`);
const RUNTIMES = join(tmpdir(), `trustedlogin-runtimes-${lockHashOf('tests/hosts/runtimes')}`);

/** Bun or Deno, from their makers' packages. */
export const runtimeOf = (name) => join(RUNTIMES, 'node_modules/.bin', name);

// Without what pnpm adds for its scripts, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH)/.test(name)),
);
const npm = (cwd, ...args) =>
  execFileSync('npm', ['--ignore-scripts', ...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

function install(folder, target, ...options) {
  const done = join(target, '.installed');
  cpSync(inRepo(folder), target, {
    recursive: true,
    filter: (path) => !/node_modules|\.(next|nuxt|output)/.test(path),
  });
  if (!existsSync(done)) npm(target, 'ci', ...options);
  writeFileSync(done, '');
}

export function setup() {
  install('examples', EXAMPLES);
  // Their install scripts put this machine's binary in place.
  install('tests/hosts/runtimes', RUNTIMES, '--ignore-scripts=false');
  const tarball = npm(inRepo('packages/agent'), 'pack', '--pack-destination', EXAMPLES)
    .trim()
    .split('\n')
    .at(-1);
  rmSync(join(EXAMPLES, 'node_modules/@trustedlogin-node'), { recursive: true, force: true });
  npm(EXAMPLES, 'install', '--no-save', `./${tarball}`);
}
