// Whether the agent slows down as its tenants, or the cookies that it has to remember, grow in number.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { withDemo } from '../tests/support/demo-flow.js';
import { freePort } from '../tests/support/ports.js';
import { BIN, spawnNode, untilAnswering } from '../tests/support/processes.js';
import { Visitor } from '../tests/support/visitor.js';
import { agentConfigFor } from './baselines.js';
import { must, percentile } from './load.js';
import { atMost, Figures, inMs, printTable } from './report.js';

const SIZES = [1000, 10_000];
const ROTATIONS = 10_000;
const IDLE_SECONDS = 45;
/** A sweep looks again at a tenant whose ledger was written in the last minute. */
const SETTLING_SECONDS = 90;

async function startHost({ folder, started }, demo) {
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const script = fileURLToPath(new URL('growing-host.js', import.meta.url));
  const env = { PORT, AGENT: agentConfigFor(demo.urls, url) };
  started(await untilAnswering(url, spawnNode([script], env, { cwd: mkdtempSync(join(folder, 'host-')) })));

  async function call(tenant, route, csrfToken) {
    const headers = { 'content-type': 'application/json', 'x-csrf-token': csrfToken };
    const reply = await new Visitor({ 'x-admin': 'yes' }).request(
      `${url}/orgs/${tenant}/trustedlogin/bench-vendor/api/${route}`,
      csrfToken && { method: 'POST', body: '{}', headers },
    );
    must(reply.status === 200, { status: reply.status, body: reply.html });
    return JSON.parse(reply.html);
  }
  return {
    call,
    grant: async (tenant) => call(tenant, 'grant', (await call(tenant, 'access')).csrfToken),
    reads: async () => JSON.parse((await new Visitor().get(url)).html).reads,
    async logIn(accessKey) {
      await demo.logIn(accessKey);
      const cookie = await demo.vendor.jar.getCookieString(url);
      // The hosts differ only in their port, so they would share a browser's cookies.
      await demo.vendor.jar.store.removeCookies('127.0.0.1', '/');
      return cookie;
    },
    async visit(path, cookie) {
      const reply = await new Visitor({ cookie }).get(url + path);
      must(reply.html === 'Access ends', { status: reply.status, body: reply.html });
    },
  };
}

async function timeOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function repeat(count, work) {
  let next = 0;
  const worker = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: 16 }, worker));
}

/** Every tenant has granted once, and all but a tenth have revoked. */
const fill = (host, size) =>
  repeat(size, async (tenant) => {
    const { csrfToken } = await host.grant(tenant);
    if (tenant % 10 !== 0) await host.call(tenant, 'revoke', csrfToken);
  });

async function useOnce(host, tenant) {
  let reply;
  let cookie;
  const times = {
    granting: await timeOf(async () => {
      reply = await host.grant(tenant);
    }),
    login: await timeOf(async () => {
      cookie = await host.logIn(reply.accessKey);
    }),
    request:
      (await timeOf(async () => {
        for (let count = 0; count < 10; count++) await host.visit(`/orgs/${tenant}/admin`, cookie);
      })) / 10,
  };
  await host.call(tenant, 'revoke', reply.csrfToken);
  return times;
}

const cellsOf = (figures, name, baseline, field, most) =>
  figures.cells(name, baseline, { field, show: (ms) => inMs(ms, 2), judge: (ratio) => atMost(most, ratio) });

export const benchTenants = (run) =>
  withDemo(BIN, run.folder, async (demo) => {
    const hosts = [await startHost(run, demo), await startHost(run, demo)];
    for (const [at, host] of hosts.entries()) await fill(host, SIZES[at]);
    await sleep(SETTLING_SECONDS * 1000);
    const readsNow = () => Promise.all(hosts.map((host) => host.reads()));
    const before = await readsNow();
    await sleep(IDLE_SECONDS * 1000);
    const [fewer, more] = (await readsNow()).map((count, at) => count - before[at]);

    const figures = new Figures();
    for (let round = 0; round < run.rounds; round++) {
      const samples = [[], []];
      for (let turn = 0; turn < 15; turn++)
        for (const [at, host] of hosts.entries())
          samples[at].push(await useOnce(host, (round * 150 + turn * 10 + 1) % 1000));
      for (const [at, times] of samples.entries()) {
        const medians = Object.keys(times[0]).map((field) => [
          field,
          percentile(
            times.map((each) => each[field]),
            0.5,
          ),
        ]);
        figures.add(SIZES[at], Object.fromEntries(medians));
      }
    }
    const LABELS = { granting: 'Granting', login: 'Logging in', request: 'A request of support’s' };
    printTable(
      ['Tenants, a tenth with live grants', '10,000', '1,000', 'Ratio', 'Target'],
      [
        ...Object.entries(LABELS).map(([field, label]) => [
          label,
          ...cellsOf(figures, SIZES[1], SIZES[0], field, 1.3),
        ]),
        [
          `Store reads in ${IDLE_SECONDS} idle seconds`,
          more,
          fewer,
          (more / fewer).toFixed(2),
          atMost(1, more / fewer),
        ],
      ],
    );
  });

export const benchRotation = (run) =>
  withDemo(BIN, run.folder, async (demo) => {
    const sessionOn = async (host, tenant) => {
      const cookie = await host.logIn((await host.grant(tenant)).accessKey);
      return (page) => host.visit(`/orgs/${tenant}/${page}`, cookie);
    };
    const [young, old] = [await startHost(run, demo), await startHost(run, demo)];
    // Both processes have run as many requests, but only one has had cookies to remember.
    const [warming, late] = [await sessionOn(young, 1), await sessionOn(old, 1)];
    await repeat(ROTATIONS, () => Promise.all([warming('admin'), late('rotate')]));
    const visits = { early: await sessionOn(young, 2), late };

    const figures = new Figures();
    for (let round = 0; round < run.rounds; round++) {
      const times = { early: [], late: [] };
      for (let turn = 0; turn < 40; turn++)
        for (const [name, visit] of Object.entries(visits))
          times[name].push(await timeOf(() => visit('rotate')));
      for (const [name, each] of Object.entries(times)) figures.add(name, { ms: percentile(each, 0.5) });
    }
    printTable(
      ['A new cookie in every answer', 'After 10,000', 'At first', 'Ratio', 'Target'],
      [['A request of support’s', ...cellsOf(figures, 'late', 'early', 'ms', 1.2)]],
    );
  });
