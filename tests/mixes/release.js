// Builds a release from the repository's history, once for each checkout.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Each released version and its commit. Add a line for each release. */
export const RELEASES = { '1.0.0': '018e3a8', '1.1.0': '06262b6' };

/** Outside the checkout, so that the release cannot find today's dependencies. */
export const folderOf = (version) => join(tmpdir(), `trustedlogin-release-${RELEASES[version]}`);

export function setup() {
  for (const [version, commit] of Object.entries(RELEASES)) {
    const folder = folderOf(version);
    const done = join(folder, '.built');
    if (existsSync(done)) continue;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const input = execFileSync('git', ['archive', commit], { cwd: CHECKOUT, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    // Installing also builds.
    execFileSync('npx', ['-y', 'pnpm@10.34.9', 'install', '--frozen-lockfile'], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    writeFileSync(done, '');
  }
}
