// `fetch` without its web streams, which cost a test more than the server's answer does.
import { Agent, request } from 'node:http';
import https from 'node:https';
import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';

const agent = new Agent({ keepAlive: true, timeout: 4000 });
/** Its `options` say which CA to trust, and where a name leads. */
export const secureAgent = new https.Agent();
const DECODERS = { gzip: gunzipSync, deflate: inflateSync, br: brotliDecompressSync };

const AS_FETCH_SENDS = {
  accept: '*/*',
  'accept-encoding': 'gzip, deflate',
  'accept-language': '*',
  'sec-fetch-mode': 'cors',
  'user-agent': 'node',
};

async function encode(body) {
  if (body instanceof FormData) {
    const encoded = new Response(body);
    return [Buffer.from(await encoded.arrayBuffer()), encoded.headers.get('content-type')];
  }
  if (body instanceof URLSearchParams)
    return [String(body), 'application/x-www-form-urlencoded;charset=UTF-8'];
  return [body, typeof body === 'string' ? 'text/plain;charset=UTF-8' : undefined];
}

const exchange = (url, options, bytes) =>
  new Promise((resolve, reject) => {
    const [ask, by] = String(url).startsWith('https:') ? [https.request, secureAgent] : [request, agent];
    const outgoing = ask(url, { ...options, agent: by }, (reply) => {
      const chunks = [];
      reply.on('data', (chunk) => chunks.push(chunk));
      reply.on('end', () => resolve([reply, Buffer.concat(chunks)])).on('error', reject);
    });
    outgoing.on('error', reject).end(bytes);
  });

/** One request, with no redirect followed. Gives `{status, headers, text}`. */
export async function send(url, { method, headers, body } = {}) {
  const [bytes, type] = await encode(body);
  const [reply, received] = await exchange(
    url,
    {
      method,
      headers: {
        ...AS_FETCH_SENDS,
        ...(type && { 'content-type': type }),
        ...(bytes && { 'content-length': Buffer.byteLength(bytes) }),
        ...headers,
      },
    },
    bytes,
  );
  const decode = received.length > 0 && DECODERS[reply.headers['content-encoding']];
  const lines = Object.entries(reply.headersDistinct).flatMap(([name, values]) =>
    values.map((value) => [name, value]),
  );
  return {
    status: reply.statusCode,
    headers: new Headers(lines),
    text: String(decode ? decode(received) : received),
  };
}

/** Sends the request target exactly as it is given, which no URL parser would. */
export const statusOfTarget = async (url, path, options) =>
  (await exchange(url, { ...options, path }))[0].statusCode;
