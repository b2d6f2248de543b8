import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';
import { freePort } from './ports.js';

/** An HTTP proxy that knows only `ports`: host names, each with a port on loopback. It refuses everything else. */
export async function proxyServer(ports = {}) {
  const asked = [];
  const server = createServer((req, res) => {
    const { hostname, pathname, search } = new URL(req.url);
    asked.push(`${req.method} ${hostname}`);
    if (!ports[hostname]) return res.writeHead(403).end();
    const options = {
      host: '127.0.0.1',
      port: ports[hostname],
      path: pathname + search,
      method: req.method,
      headers: req.headers,
    };
    req.pipe(
      request(options, (reply) => reply.pipe(res.writeHead(reply.statusCode, reply.headers))).on(
        'error',
        () => res.destroy(),
      ),
    );
  });
  server.on('connect', (req, socket) => {
    asked.push(`CONNECT ${req.url}`);
    const port = ports[req.url.split(':')[0]];
    if (!port) return socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  await once(server.listen(await freePort(), '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  return { asked, ports, env: { HTTP_PROXY: url, HTTPS_PROXY: url } };
}
