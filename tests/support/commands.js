import { onTestFinished } from 'vitest';
import { freePort } from './ports.js';
import { BIN, runCli, spawnNode, untilAnswering } from './processes.js';

/** Starts a Node process that lasts for this test, and waits until `url` answers. */
export function startProcess(args, env, url, options) {
  const running = spawnNode(args, env, options);
  onTestFinished(() => running.stop('SIGKILL'));
  return untilAnswering(url, running);
}

/** Starts `trustedlogin <service> serve`. */
export async function startService(service, settings, options) {
  const env = { PORT: String(await freePort()), ...settings };
  const url = `http://127.0.0.1:${env.PORT}`;
  return Object.assign(await startProcess([BIN, service, 'serve'], env, `${url}/healthz`, options), {
    url,
    env,
  });
}

/** Runs a command that must succeed, and gives what it printed. */
export async function cli(line, env, options) {
  const { code, stdout, stderr } = await runCli(Array.isArray(line) ? line : line.split(' '), env, options);
  if (code !== 0) throw new Error(`${line} exited with ${code}: ${stderr}`);
  return stdout;
}

export async function startDemo(env, port) {
  const first = port ?? (await freePort(3));
  const site = `http://127.0.0.1:${first + 2}`;
  const demo = await startProcess([BIN, 'demo', '--port', String(first)], env, `${site}/healthz`);
  return Object.assign(demo, {
    port: first,
    site,
    connector: `http://localhost:${first + 1}`,
    saas: `http://127.0.0.1:${first}`,
  });
}
