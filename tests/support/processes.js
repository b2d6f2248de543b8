import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { send } from './send.js';

export const BIN = fileURLToPath(new URL('../../bin/trustedlogin.js', import.meta.url));

/** Starts Node with only the given settings, so that the developer's own cannot reach a test. */
export function spawnNode(
  args,
  env = {},
  { input, cwd = env.TL_DATA_DIR ?? tmpdir(), stdout = 'pipe', runtime = process.execPath } = {},
) {
  const child = spawn(runtime, args, {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['pipe', stdout, 'pipe'],
  });
  const running = { pid: child.pid, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream]?.setEncoding('utf8').on('data', (text) => {
      running[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  running.exited = once(child, 'close').then(([code, signal]) => Object.assign(running, { code, signal }));
  running.stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return running.exited;
  };
  return running;
}

export async function runCli(args, env, options) {
  const { stdout, stderr, code } = await spawnNode([BIN, ...args], env, options).exited;
  return { stdout, stderr, code };
}

export async function untilAnswering(url, running) {
  for (let tries = 0; tries < 600 && running.code === undefined; tries++) {
    if (await send(url).catch(() => undefined)) return running;
    await sleep(50);
  }
  await running.stop('SIGKILL');
  throw new Error(`Nothing answered at ${url}: ${running.stderr}`);
}
