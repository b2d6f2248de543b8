// Finds a Node 24. Run as a script, it passes its arguments on to that.
import { execSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The one at TEST_NODE_24, or else npm's repackaging of it. */
export const findNode24 = () =>
  process.env.TEST_NODE_24 ??
  execSync('npx -y -p node@24 -c "node -p process.execPath"', { encoding: 'utf8' }).trim();

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const node = findNode24();
  spawnSync(node, ['--version'], { stdio: 'inherit' });
  process.exitCode = spawnSync(node, process.argv.slice(2), { stdio: 'inherit' }).status ?? 1;
}
