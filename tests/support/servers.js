import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createTcpServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createServer as createTlsServer } from 'node:tls';
import { onTestFinished } from 'vitest';
import { freePort } from './ports.js';
import { tempDir } from './scratch.js';
import { send } from './send.js';

export async function serve(listener, port) {
  const server = createServer(listener).listen(port ?? (await freePort()), '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server that keeps its requests. `answer` gives `{status, headers, body}`, and can be replaced. */
export async function stub(answer = () => ({}), port = undefined) {
  const state = { requests: [], answer };
  state.url = await serve(async (req, res) => {
    const body = (await buffer(req).catch(() => '')).toString();
    const request = { method: req.method, url: req.url, headers: req.headers, body };
    state.requests.push(request);
    const answer = await Promise.resolve(state.answer(request)).catch(() => undefined);
    // As when a relay's target has stopped.
    if (!answer) return res.destroy();
    const { status = 200, headers, body: reply = '' } = answer;
    const json = typeof reply !== 'string';
    res.writeHead(status, { 'content-type': json ? 'application/json' : 'text/html', ...headers });
    res.end(json ? JSON.stringify(reply) : reply);
  }, port);
  return state;
}

export const never = () => new Promise(() => {});

/** Passes HTTP on to `target`. `intercept(request, forward)` may change or replace any exchange. */
export async function relay(target, port) {
  const forward = async ({ method, url, headers, body }) => {
    const { host: _, connection: __, 'content-length': ___, ...own } = headers;
    const reply = await send(target + url, { method, headers: own, body: body || undefined });
    const kept = [...reply.headers].filter(
      ([name]) => !['content-length', 'content-encoding', 'transfer-encoding', 'connection'].includes(name),
    );
    return {
      status: reply.status,
      headers: { ...Object.fromEntries(kept), 'set-cookie': reply.headers.getSetCookie() },
      body: reply.text,
    };
  };
  const state = await stub(
    (request) => (state.intercept ? state.intercept(request, forward) : forward(request)),
    port,
  );
  return state;
}

export const FAULTS = ['down', 'hanging', 'rubbish'];

const RUBBISH =
  'HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 15\r\nConnection: close\r\n\r\n<h1>Hello</h1>\n';

/** A TCP link to one of our servers that can be broken in each of the `FAULTS`. Gives the same URL by way of the link. */
export async function faultyLink(targetUrl) {
  const target = new URL(targetUrl);
  const sockets = new Set();
  let mode = 'up';
  const track = (socket) => {
    sockets.add(socket);
    return socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  };
  const server = createTcpServer((client) => {
    track(client);
    if (mode === 'down') return client.resetAndDestroy();
    const upstream = track(connect(Number(target.port), target.hostname));
    client.on('data', (data) =>
      mode === 'up' ? upstream.write(data) : mode === 'rubbish' && client.end(RUBBISH),
    );
    upstream.on('data', (data) => mode === 'up' && client.write(data));
    client.on('close', () => upstream.destroy());
    upstream.on('close', () => client.end());
  }).listen(await freePort(), '127.0.0.1');
  await once(server, 'listening');

  const cutAll = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    server.close();
    cutAll();
  });
  const url = new URL(targetUrl);
  url.host = `127.0.0.1:${server.address().port}`;
  return {
    url: url.href.replace(/\/$/, ''),
    set(next) {
      mode = next;
      if (next === 'down' || next === 'up') cutAll();
    },
  };
}

/** A key and a self-signed certificate for these names, made by `openssl`. `file` holds the certificate. */
export function certificateFor(...names) {
  const [keyFile, file] = ['key.pem', 'cert.pem'].map((name) => join(tempDir(), name));
  const alternatives = ['IP:127.0.0.1', ...names.map((name) => `DNS:${name}`)].join();
  const options = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test';
  execFileSync(
    'openssl',
    [...options.split(' '), '-addext', `subjectAltName=${alternatives}`, '-keyout', keyFile, '-out', file],
    { stdio: 'ignore' },
  );
  return { key: readFileSync(keyFile), cert: readFileSync(file), file };
}

/** Puts TLS before one of our servers, and gives its port. */
export async function withTls(targetUrl, options) {
  const server = createTlsServer(options, (client) =>
    pipeline(client, connect(new URL(targetUrl).port, '127.0.0.1'), client, () => {}),
  ).listen(await freePort(), '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

export const untrustedServer = async () =>
  `https://127.0.0.1:${await withTls((await stub()).url, certificateFor())}`;
