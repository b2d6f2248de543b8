// Server processes and their folders, which all go when the run ends.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const PASSWORD = 'dummy-admin-password';
/** They live for a minute or two, so starting fast matters more than running fast. */
export const QUICK_JVM = '-XX:TieredStopAtLevel=1';
const NOBODY = 65_534;

export const run = promisify(execFile);
const folders = [];
const servers = [];

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'trustedlogin-server-'));
  folders.push(folder);
  chmodSync(folder, 0o755);
  return folder;
}

/** For a server that refuses to run as root: hands it the folder, and gives the options to start it with. */
export async function withoutRoot(folder) {
  if (process.getuid() !== 0) return {};
  await run('chown', ['-R', `${NOBODY}:${NOBODY}`, folder]);
  return { uid: NOBODY, gid: NOBODY };
}

export async function unpack(artifact) {
  const folder = newFolder();
  await run('mvn', ['-B', '-q', 'dependency:copy', `-Dartifact=${artifact}`, '-DoutputDirectory=.'], {
    cwd: folder,
  }).catch((error) => {
    throw new Error(`Maven did not get ${artifact}: ${error.stdout || error.message}`);
  });
  const [zip] = readdirSync(folder);
  await run('unzip', ['-q', zip], { cwd: folder });
  return join(
    folder,
    readdirSync(folder).find((name) => name !== zip),
  );
}

export async function launch(command, args, options, isReady) {
  const log = join(options.cwd, 'output.log');
  const output = openSync(log, 'w');
  // In a group of its own, since a script starts the server.
  const server = spawn(command, args, { ...options, detached: true, stdio: ['ignore', output, output] });
  await once(server, 'spawn');
  servers.push(server);
  for (let seconds = 0; seconds < 400 && server.exitCode === null; seconds++) {
    if (await isReady().catch(() => false)) return;
    await sleep(1000);
  }
  throw new Error(`${command} did not start:\n${readFileSync(log, 'utf8').slice(-4000)}`);
}

export function kill() {
  const running = servers.filter(({ exitCode, signalCode }) => exitCode === null && !signalCode);
  for (const { pid } of running) process.kill(-pid, 'SIGKILL');
  return running;
}

export async function teardown() {
  await Promise.all(kill().map((server) => once(server, 'exit')));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
