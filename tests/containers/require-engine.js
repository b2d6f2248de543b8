import { spawnSync } from 'node:child_process';

export function setup() {
  for (const args of [['info'], ['compose', 'version']]) {
    if (spawnSync('docker', args).status !== 0)
      throw new Error(
        `These tests need Docker with Compose, and \`docker ${args.join(' ')}\` fails. See CONTRIBUTING.md.`,
      );
  }
}
