// KILL_ROUNDS sets how often the SaaS is killed. `pnpm test:kills` runs a hundred.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { cli, startService } from '../support/commands.js';
import { DATABASES, storage } from '../support/scratch.js';
import { connectedWire, TEST_SETTINGS } from '../support/services.js';
import { noticedGrant } from '../support/wire.js';

const ROUNDS = Number(process.env.KILL_ROUNDS ?? 3);
const WORKERS = 16;
const MOST_PER_WORKER = 2000;

/** Grants and revokes until the SaaS dies, noting what was asked for and what was acknowledged. */
async function work(wire, grants) {
  for (let turn = 0; turn < MOST_PER_WORKER; turn++) {
    const grant = noticedGrant(wire);
    grants.push(grant);
    const granted = await wire.post(grant).catch(() => undefined);
    if (!granted) return;
    expect(granted.status).toBe(201);
    grant.acknowledged = 'granted';
    if (turn % 2) continue;
    grant.revoking = true;
    const revoked = await wire.revoke(grant).catch(() => undefined);
    if (!revoked) return;
    expect(revoked.status).toBe(201);
    grant.acknowledged = 'revoked';
  }
}

const collect = async (wire, done) =>
  (await wire.asConnector('accounts/1/notices', { done: done.map(({ id }) => id), ...wire.vendor.proof() }))
    .body.notices;

describe.each(DATABASES)('on %s', (database) => {
  it(`${ROUNDS} hard kills under load lose and double no grant, event or notice`, {
    timeout: 60_000 + ROUNDS * 15_000,
  }, async () => {
    const env = { ...TEST_SETTINGS, ...(await storage(database)), TL_LOG_LEVEL: 'warn' };
    // By a process of its own: a handle left open in this one would spare SQLite its recovery after each kill.
    const keys = JSON.parse(await cli('saas team create --name Acme --json', env));
    let saas = await startService('saas', env);
    const wire = await connectedWire(saas.url, keys);
    const grants = [];

    for (let round = 0; round < ROUNDS; round++) {
      const first = grants.length;
      const workers = Array.from({ length: WORKERS }, () => work(wire, grants));
      await expect.poll(() => grants.length - first, { interval: 10 }).toBeGreaterThan(2 * WORKERS);
      await sleep((round * 37) % 250);
      await saas.stop('SIGKILL');
      await Promise.all(workers);
      saas = await startService('saas', saas.env);
      const newest = grants.findLast(({ acknowledged, revoking }) => acknowledged && !revoking);
      if (newest) expect(wire.vendor.open((await wire.fetch(newest)).body)).toBe(newest.form.identifier);
    }

    const live = new Set();
    for (let start = 0; start < grants.length; start += 500) {
      for (const [secretId] of Object.values(
        (await wire.lookUp(...grants.slice(start, start + 500))).body ?? {},
      ))
        live.add(secretId);
    }
    const trails = new Map();
    for (const { type, secretId } of JSON.parse(
      await cli('saas audit --team 1 --json --limit 1000000', env),
    )) {
      if (type.startsWith('grant.')) trails.set(secretId, `${trails.get(secretId) ?? ''} ${type}`);
    }
    const notices = new Map();
    for (let held = await collect(wire, []); held.length > 0; held = await collect(wire, held))
      for (const { secretId, sealed } of held)
        notices.set(secretId, [...(notices.get(secretId) ?? []), sealed]);
    const noticesOf = ({ secretId, sealed }) =>
      (notices.get(secretId) ?? []).map((each) => (each === sealed ? ' told' : ` ${each}`)).join('');

    const [ABSENT, LIVE, REVOKED] = [
      'false',
      'true grant.created told',
      'false grant.created grant.revoked told null',
    ];
    const wrong = grants.filter(({ secretId, sealed, acknowledged, revoking }) => {
      // A request that was cut off may have happened or not, but never by half.
      const allowed = { revoked: [REVOKED], granted: revoking ? [LIVE, REVOKED] : [LIVE] }[acknowledged] ?? [
        ABSENT,
        LIVE,
      ];
      return !allowed.includes(
        `${live.has(secretId)}${trails.get(secretId) ?? ''}${noticesOf({ secretId, sealed })}`,
      );
    });
    expect(
      wrong.map(({ secretId, acknowledged }) => [acknowledged, live.has(secretId), trails.get(secretId)]),
    ).toEqual([]);
    const count = (state) => grants.filter(({ acknowledged }) => acknowledged === state).length;
    expect(count('revoked')).toBeGreaterThan(ROUNDS);
    if (process.env.KILL_ROUNDS)
      console.log(
        `${database}: ${count('granted') + count('revoked')} grants and ${count('revoked')} revocations acknowledged`,
      );
  });
});
