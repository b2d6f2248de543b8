import type http from 'node:http';
import type https from 'node:https';
import type { LookupFunction } from 'node:net';
import { hostOf, isPublicAddress } from './addresses.ts';
import { adviceOnTls, RemoteError } from './errors.ts';
import { LIMITS } from './limits.ts';
import { isIP, nodeDns, nodeHttp, nodeHttps } from './node.ts';
import { agentThrough, proxyFor } from './proxy.ts';
import { DAY_MS, SECOND_MS } from './time.ts';

export interface Call {
  /** Who is being called, as errors should name them: "The SaaS". */
  service: string;
  url: string;
  method: string;
  headers?: Record<string, string>;
  body?: string;
  /** For the whole exchange, however slowly the reply drips in. */
  timeoutMs: number;
  /** For an address that a user gave: HTTPS to public addresses only, checked when connecting. */
  publicOnly?: boolean;
  maxBytes?: number;
}

export interface Reply {
  status: number;
  headers: http.IncomingHttpHeaders;
  text: string;
}

const NOT_CONNECTED = new Set(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH']);

const privateAddress = (service: string) =>
  new RemoteError('private_address', `${service} is not at a public HTTPS address, so it was not called.`);

/** Judges the same addresses that the socket will use, so a name cannot change between check and connection. */
export const publicLookup =
  (service: string): LookupFunction =>
  (hostname, options, callback) =>
    nodeDns().lookup(hostname, { ...options, all: true }, (error, found) => {
      const first = found?.[0];
      if (error || !first) return callback(error, '');
      if (!found.every(({ address }) => isPublicAddress(address)))
        return callback(privateAddress(service), '');
      return options.all ? callback(null, found) : callback(null, first.address, first.family);
    });

/** What can be told of a user-given URL before its name is resolved. */
export function mayBePublic(url: URL): boolean {
  const host = hostOf(url);
  return url.protocol === 'https:' && (isIP(host) === 0 || isPublicAddress(host));
}

function describe(service: string, error: NodeJS.ErrnoException, proxied: boolean): RemoteError {
  if (error instanceof RemoteError) return error;
  const code = error.code ?? 'connection failed';
  const cause = proxied ? `${code}, by way of the proxy` : code;
  return NOT_CONNECTED.has(code) || /CERT|UNABLE_TO_/.test(code)
    ? new RemoteError('unreachable', `${service} could not be reached (${cause}).${adviceOnTls(code)}`)
    : new RemoteError('no_answer', `${service} gave no complete answer (${cause}).`);
}

/** A proxy would resolve the name unchecked, so it is given the address that was checked here. */
const pinned = (service: string, url: URL): Promise<https.RequestOptions> =>
  new Promise((resolve, reject) => {
    const name = hostOf(url);
    if (isIP(name)) return resolve({});
    publicLookup(service)(name, {}, (error, address) =>
      error
        ? reject(describe(service, error, false))
        : resolve({ hostname: String(address), servername: name }),
    );
  });

/** One HTTP exchange, bounded in time and size, that follows no redirect. Fails only with a `RemoteError`. */
export function send(call: Call): Promise<Reply> {
  const { service, publicOnly, body, maxBytes = LIMITS.replyBytes } = call;
  let request: http.ClientRequest | undefined;
  let timer: NodeJS.Timeout | undefined;
  let tunnel: AbortController | undefined;

  return new Promise<Reply>((resolve, reject) => {
    const url = new URL(call.url);
    if (publicOnly && !mayBePublic(url)) throw privateAddress(service);
    const late = `${service} did not answer within ${call.timeoutMs / 1000} seconds.`;
    timer = setTimeout(() => reject(new RemoteError('no_answer', late)), call.timeoutMs);

    const collect = (response: http.IncomingMessage) => {
      const status = response.statusCode ?? 0;
      // A refused tunnel arrives as an answer, but only what came through TLS is the server's.
      if (tunnel && (status === 407 || (url.protocol === 'https:' && !('encrypted' in response.socket))))
        return reject(
          new RemoteError('unreachable', `${service} could not be reached: the proxy answered ${status}.`),
        );
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('error', reject);
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= maxBytes) chunks.push(chunk);
        else
          reject(new RemoteError('bad_reply', `${service} answered ${status} with too much data.`, status));
      });
      response.on('end', () =>
        resolve({ status, headers: response.headers, text: Buffer.concat(chunks).toString() }),
      );
    };

    const start = (route: https.RequestOptions) => {
      const attempt = (url.protocol === 'https:' ? nodeHttps() : nodeHttp()).request(url, {
        method: call.method,
        headers: { host: url.host, 'user-agent': 'trustedlogin-node', ...call.headers },
        ...route,
      });
      request = attempt;
      attempt.on('response', collect);
      attempt.on('error', (error: NodeJS.ErrnoException) => {
        // A kept-alive socket that the server has closed meanwhile fails this way before the request is read.
        if (request === attempt && attempt.reusedSocket && error.code === 'ECONNRESET')
          start({ agent: false });
        else reject(error);
      });
      attempt.end(body);
    };
    const proxy = proxyFor(url.href);
    // A pooled socket would skip the address check.
    if (!proxy) return start(publicOnly ? { agent: false, lookup: publicLookup(service) } : {});
    tunnel = new AbortController();
    const { signal } = tunnel;
    Promise.all([agentThrough(proxy, url, signal), publicOnly ? pinned(service, url) : {}])
      .then(([agent, address]) => signal.aborted || start({ agent, ...address }))
      .catch(reject);
  })
    .catch((error) => {
      const abandoned = request;
      request = undefined;
      abandoned?.destroy();
      tunnel?.abort();
      throw describe(service, error, tunnel !== undefined);
    })
    .finally(() => clearTimeout(timer));
}

/** How long a reply asks its caller to wait. `Retry-After` is seconds or a date, and counts for up to a day. */
export function askedWaitMs(header = '', now: number): number {
  const asked = /^\d+$/.test(header) ? Number(header) * SECOND_MS : Date.parse(header) - now;
  return Math.min(asked || 0, DAY_MS);
}
