// A SaaS with its default settings (rate limits aside) in a process of its own, and the work that is measured on it.
import { once } from 'node:events';
import { createReadStream, mkdirSync, openSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { TOTP } from 'otpauth';
import { freePort } from '../tests/support/ports.js';
import { BIN, spawnNode, untilAnswering } from '../tests/support/processes.js';
import { Visitor } from '../tests/support/visitor.js';
import {
  clientHeaders,
  connectorHeaders,
  hex,
  newVendor,
  noticedGrant,
  sealedGrant,
  sha256,
  visitOf,
} from '../tests/support/wire.js';
import { load, must, requestOf } from './load.js';

const KEYS = { publicKey: 'bench-public-key', privateKey: 'bench-private-key' };
const [AS_CLIENT, AS_CONNECTOR] = [clientHeaders(KEYS), connectorHeaders(KEYS)];
const WEEK_SECONDS = 7 * 86_400;

const vendor = newVendor();
// The SaaS cannot open an envelope, so one sealed identifier serves for every grant.
const SEALED = sealedGrant(vendor.publicKey).body;

const NOTICED = noticedGrant(
  { vendor, keys: KEYS },
  { message: 'Card payments fail since this morning.' },
).body;

/** Grant number `n`, with ids that are scattered through the indexes as real ones are. */
function grantOf(n) {
  const accessKey = sha256(String(n));
  return { accessKey, secretId: accessKey.slice(32), siteUrl: `https://shop-${n}.example.com` };
}

const addressOf = (n) => `10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`;

async function lookUp(call, { accessKey, secretId }) {
  const reply = await call(
    requestOf('POST', '/api/v1/accounts/1/sites/', AS_CONNECTOR, `{"searchKeys":["${accessKey}"]}`),
  );
  must(reply.status === 200 && reply.body === `{"${accessKey}":["${secretId}"]}`, reply);
}

async function logIn(call, grant, proof, id) {
  await lookUp(call, grant);
  const request = JSON.stringify({ user: { id, name: 'Support' }, ...proof });
  const envelope = await call(
    requestOf('POST', `/api/v1/sites/1/${grant.secretId}/get-envelope`, AS_CONNECTOR, request),
  );
  must(envelope.status === 200 && JSON.parse(envelope.body).siteUrl === grant.siteUrl, envelope);
  const verified = await call(
    requestOf(
      'POST',
      `/api/v1/sites/${grant.secretId}/verify-identifier`,
      AS_CLIENT,
      JSON.stringify(visitOf(grant.siteUrl)),
    ),
  );
  must(verified.status === 204, verified);
}

export class Installation {
  size = 0;
  peakMegabytes = 0;

  static async create(folder, settings, bin = BIN) {
    const made = new Installation();
    made.bin = bin;
    mkdirSync(folder);
    made.port = await freePort();
    made.url = `http://127.0.0.1:${made.port}`;
    made.env = {
      TL_DATA_DIR: folder,
      PORT: String(made.port),
      TL_RATE_LIMIT: 'off',
      TL_ALLOW_PRIVATE_NETWORK: 'true',
      ...settings,
    };
    made.keyServer = createServer((_req, res) =>
      res.end(JSON.stringify({ signatureKey: vendor.signatureKey })),
    )
      .listen(0, '127.0.0.1')
      .unref();
    await once(made.keyServer, 'listening');
    await made.cli(
      'saas',
      'team',
      'create',
      '--name',
      'Bench',
      '--public-key',
      KEYS.publicKey,
      '--private-key',
      KEYS.privateKey,
    );
    await made.cli('saas', 'team', 'set-endpoint', '1', `http://127.0.0.1:${made.keyServer.address().port}/`);
    return made;
  }

  async cli(...args) {
    const { code, stdout, stderr } = await spawnNode([this.bin, ...args], this.env).exited;
    if (code !== 0) throw new Error(stderr);
    return stdout;
  }

  async start(settings) {
    const stdout = openSync(join(this.env.TL_DATA_DIR, 'log'), 'w');
    this.running = await untilAnswering(
      `${this.url}/healthz`,
      spawnNode([this.bin, 'saas', 'serve'], { ...this.env, ...settings }, { stdout }),
    );
  }

  async stop() {
    if (!this.running) return;
    if (process.platform === 'linux' && this.running.code === undefined) {
      const kilobytes = Number(
        /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${this.running.pid}/status`, 'utf8'))[1],
      );
      this.peakMegabytes = Math.max(this.peakMegabytes, (kilobytes * 1024) / 1e6);
    }
    await this.running.stop();
    this.running = undefined;
  }

  /** Makes the owner's account, and keeps the cookie of their sign-in. */
  async signIn() {
    const link = /http\S+/.exec(
      await this.cli('saas', 'user', 'invite', 'owner@example.com', '--team', '1'),
    )[0];
    const visitor = new Visitor();
    const setUp = await (await visitor.get(link)).submit('Create account', {
      name: 'Owner',
      password: hex(12),
    });
    await setUp.submit('Turn on', { code: new TOTP({ secret: setUp.value('totp-secret') }).generate() });
    this.cookie = await visitor.jar.getCookieString(this.url);
  }

  /** Some virtual machines drop idle files from the cache within a minute, which would turn this into a test of the disk. */
  async warmFileCache() {
    if (!this.env.DATABASE_URL)
      await finished(
        createReadStream(join(this.env.TL_DATA_DIR, 'saas.db'), { highWaterMark: 1 << 22 }).resume(),
      );
  }

  #anyGrant() {
    return grantOf(Math.floor(Math.random() * this.size));
  }

  /** With `asInProduction`, each has a sealed notice, and comes through a proxy from one of many addresses. */
  async grants({ asInProduction, ...limits }) {
    const first = this.size;
    return load(this.port, limits, async (call, turn) => {
      const body = {
        ...(asInProduction ? NOTICED : SEALED),
        ...grantOf(first + turn),
        expiresAt: Math.floor(Date.now() / 1000) + WEEK_SECONDS,
      };
      const reply = await call(
        requestOf(
          'POST',
          '/api/v1/sites',
          asInProduction ? { ...AS_CLIENT, 'x-forwarded-for': addressOf(first + (turn % 200)) } : AS_CLIENT,
          JSON.stringify(body),
        ),
      );
      must(reply.status === 201 && reply.body === '{"success":true}', reply);
      this.size++;
    });
  }

  lookups(limits) {
    return load(this.port, limits, (call) => lookUp(call, this.#anyGrant()));
  }

  logins({ count, connections }) {
    // Signed beforehand: that is the Connector's work.
    const proofs = Array.from({ length: count }, () => vendor.proof());
    return load(this.port, { count, connections }, (call, turn) =>
      logIn(call, this.#anyGrant(), proofs[turn], turn),
    );
  }

  /** The overview, and pages of the grants and the audit trail at any depth. */
  lists(limits) {
    return load(this.port, { ...limits, connections: 1 }, async (call, turn) => {
      const page = ['', '/grants', '/audit'][turn % 3];
      const before = 100 + Math.floor(Math.random() * (this.size - 100));
      const reply = await call(requestOf('GET', `/teams/1${page}?before=${before}`, { cookie: this.cookie }));
      must(
        reply.status === 200 &&
          (page ? reply.body.split('<tr>').length === 52 : reply.body.includes('<rect')),
        reply,
      );
    });
  }
}
