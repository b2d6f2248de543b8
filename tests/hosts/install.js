// Installs the examples outside the checkout, with the packed agent, as their readers would.
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const lockHash = hash('sha256', readFileSync(inRepo('examples/package-lock.json'))).slice(0, 12);

/** Kept between runs for as long as the lock file stays the same. */
export const EXAMPLES = join(tmpdir(), `trustedlogin-examples-${lockHash}`);

// Without what pnpm adds for its scripts, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH)/.test(name)),
);
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

export function setup() {
  const done = join(EXAMPLES, '.installed');
  cpSync(inRepo('examples'), EXAMPLES, {
    recursive: true,
    filter: (path) => !/node_modules|\.next/.test(path),
  });
  if (!existsSync(done)) npm(EXAMPLES, 'ci');
  writeFileSync(done, '');
  const tarball = npm(inRepo('packages/agent'), 'pack', '--pack-destination', EXAMPLES)
    .trim()
    .split('\n')
    .at(-1);
  rmSync(join(EXAMPLES, 'node_modules/@trustedlogin-node'), { recursive: true, force: true });
  npm(EXAMPLES, 'install', '--no-save', `./${tarball}`);
}
