import { createServer } from 'node:net';

// Below the range that the system gives to outgoing connections, and apart for each test worker.
const FIRST = 12_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 9) * 2000;
let offset = Math.floor(Math.random() * 1000);

const isFree = (port) =>
  new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });

/** The first of `count` consecutive free ports on loopback. */
export async function freePort(count = 1) {
  for (let tries = 0; tries < 500; tries++) {
    const first = FIRST + (offset % 1990);
    offset += count;
    const free = await Promise.all(Array.from({ length: count }, (_, step) => isFree(first + step)));
    if (free.every(Boolean)) return first;
  }
  throw new Error('No free port');
}
