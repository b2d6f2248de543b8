// A minimal HTTP client. Load libraries that vary each request and read each reply are slower than a bare
// Fastify route, which would lower the baseline and flatter every ratio.
import { once } from 'node:events';
import { connect } from 'node:net';

/** Enough that requests keep arriving while a commit waits for the disk. The baselines get the same. */
const CONNECTIONS = 256;

export function requestOf(method, path, headers, body = '') {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${method} ${path} HTTP/1.1\r\nhost: 127.0.0.1\r\n${lines.join('')}content-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** One kept-alive connection with one request in flight. */
async function open(port) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
  await once(socket, 'connect');
  let received = '';
  let waiting;
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error('The server closed the connection')));
  socket.on('data', (text) => {
    received += text;
    const headEnd = received.indexOf('\r\n\r\n');
    if (headEnd === -1) return;
    const length = Number(/content-length: (\d+)/i.exec(received.slice(0, headEnd))?.[1] ?? 0);
    if (received.length < headEnd + 4 + length) return;
    const reply = { status: Number(received.slice(9, 12)), body: received.slice(headEnd + 4) };
    received = '';
    waiting.resolve(reply);
  });
  const call = (request) =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
      socket.write(request);
    });
  return { call, close: () => socket.destroy() };
}

export const percentile = (values, share) =>
  Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];

export function must(right, reply) {
  if (!right) throw new Error(`Wrong reply: ${reply.status} ${reply.body.slice(0, 200)}`);
}

/** Repeats `work(call, turn)` on each connection until `seconds` have passed or `count` are done. It throws on a wrong reply. */
export async function load(port, { connections = CONNECTIONS, seconds = 3600, count = 5_000_000 }, work) {
  const clients = await Promise.all(Array.from({ length: connections }, () => open(port)));
  const latencies = [];
  const start = performance.now();
  let turn = 0;
  try {
    await Promise.all(
      clients.map(async ({ call }) => {
        for (let began = start; began - start < seconds * 1000 && turn < count; ) {
          await work(call, turn++);
          const ended = performance.now();
          latencies.push(ended - began);
          began = ended;
        }
      }),
    );
  } finally {
    for (const { close } of clients) close();
  }
  return {
    rate: (1000 * latencies.length) / (performance.now() - start),
    p50: percentile(latencies, 0.5),
    p99: percentile(latencies, 0.99),
  };
}
