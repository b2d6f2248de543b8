// What the stand-ins take from `tests/support`, for a container.
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const hex = (bytes) => randomBytes(bytes).toString('hex');

export const stub = async () => ({});

export function listen(port, answer) {
  process.on('SIGTERM', () => process.exit());
  createServer(async (request, response) => {
    const { method, url } = request;
    const reply = answer({ method, url, headers: request.headers, body: await text(request) });
    response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...reply.headers });
    response.end(JSON.stringify(reply.body));
  }).listen(port);
}
