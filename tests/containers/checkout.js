// Checkouts as operators have them, and a shell in one.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CHECKOUT, RELEASES } from '../mixes/release.js';

/** These would send a command to the developer's own installation. */
const OTHERS = /^(COMPOSE_|BACKUP_|SAAS_|CONNECTOR_|DATABASE_|OUTSIDE_|POSTGRES_|TL_)/;
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OTHERS.test(name)));

/** Gives a function that runs a line and gives what it printed. It throws on failure, and its `try` does not. */
export function shellIn(cwd, env) {
  const attempt = (line) =>
    new Promise((resolve) => {
      const options = { cwd, env: { ...inherited, ...env }, maxBuffer: 2 ** 26 };
      execFile('sh', ['-ec', line], options, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, stdout, stderr }),
      ).stdin.end();
    });
  const run = async (line) => {
    const { code, stdout, stderr } = await attempt(line);
    if (code !== 0)
      throw new Error(`${line} exited with ${code}: ${stdout.slice(-2000)}${stderr.slice(-2000)}`);
    return stdout;
  };
  return Object.assign(run, { try: attempt });
}

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The working tree, as git checks it out on Windows and under a strict umask. */
export async function checkOutToday(folder) {
  await shellIn(CHECKOUT, { FOLDER: folder, GIT_INDEX_FILE: join(newFolder(), 'index') })(`
    git add --all
    umask 027
    git -c core.autocrlf=true checkout-index --all --force --prefix="$FOLDER/"`);
  // A clone from before .gitattributes keeps its Windows line ends in each file that has not changed since.
  await shellIn(folder)(`
    find Dockerfile docker-compose.yml *.json pnpm-*.yaml bin scripts apps packages -type f -exec perl -pi -e 's/\\r?\\n/\\r\\n/' {} +`);
}

export const checkOutRelease = (folder, version) =>
  shellIn(CHECKOUT, { FOLDER: folder })(`git archive ${RELEASES[version]} | tar -x -C "$FOLDER"`);

/** The lines of the shell blocks under a heading of the manual. */
export function commandsUnder(page, heading) {
  const [, section] = readFileSync(join(CHECKOUT, 'docs', page), 'utf8').split(`\n## ${heading}\n`);
  const blocks = section.split('\n## ')[0].matchAll(/```sh\n(.*?)\n```/gs);
  return [...blocks].flatMap(([, block]) => block.split('\n')).map((line) => line.replace(/ +#.*/, ''));
}
