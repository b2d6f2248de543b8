// One fresh process: what importing Fastify costs, or importing the agent and a bridge and creating it. It prints JSON.
import { setTimeout as sleep } from 'node:timers/promises';

const { AGENT, STORE, IDLE_MS } = process.env;

function memory() {
  globalThis.gc();
  return process.memoryUsage().rss / 1e6;
}

const before = memory();
const start = performance.now();
if (AGENT) {
  const { createAgent, sqliteStore } = await import('../dist/agent/index.js');
  const { trustedLogin } = await import('../dist/agent/node.js');
  trustedLogin(createAgent({ ...JSON.parse(AGENT), store: sqliteStore(STORE), strict: true }), {
    currentUser: () => null,
  });
} else await import('fastify');
const ms = performance.now() - start;
await sleep(Number(IDLE_MS));
console.log(JSON.stringify({ ms, megabytes: memory() - before }));
