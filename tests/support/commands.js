import { onTestFinished } from 'vitest';
import { freePort } from './ports.js';
import { BIN, runCli, SHORT_LIVED, spawnNode, untilAnswering } from './processes.js';

/** Starts a Node process that lasts for this test, and waits until `url` answers. */
export function startProcess(args, env, url, options) {
  const running = spawnNode(args, env, options);
  onTestFinished(() => running.stop('SIGKILL'));
  return untilAnswering(url, running);
}

/** Starts `trustedlogin <service> serve`. One that is put under load runs as in production. */
export async function startService(service, settings, { underLoad } = {}) {
  const env = { PORT: String(await freePort()), ...settings };
  const url = `http://127.0.0.1:${env.PORT}`;
  const args = [...(underLoad ? [] : SHORT_LIVED), BIN, service, 'serve'];
  return Object.assign(await startProcess(args, env, `${url}/healthz`), { url, env });
}

/** Runs a command that must succeed, and gives what it printed. */
export async function cli(line, env, options) {
  const { code, stdout, stderr } = await runCli(Array.isArray(line) ? line : line.split(' '), env, options);
  if (code !== 0) throw new Error(`${line} exited with ${code}: ${stderr}`);
  return stdout;
}

export const createTeam = async (env) => JSON.parse(await cli('saas team create --name Acme --json', env));

export async function startDemo(env, port) {
  const first = port ?? (await freePort(3));
  const site = `http://127.0.0.1:${first + 2}`;
  const demo = await startProcess(
    [...SHORT_LIVED, BIN, 'demo', '--port', String(first)],
    env,
    `${site}/healthz`,
  );
  return Object.assign(demo, {
    port: first,
    site,
    connector: `http://localhost:${first + 1}`,
    saas: `http://127.0.0.1:${first}`,
  });
}
