// The default store has two libraries. What needs `node:sqlite` runs in `test:node24`.
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { sqliteStore } from '@trustedlogin-node/agent';
import { nodeSqlite } from '@trustedlogin-node/database';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { spawnNode } from '../support/processes.js';
import { tempDir } from '../support/scratch.js';

const WITH_LIBSQL = nodeSqlite() ? ['--no-experimental-sqlite'] : [];

/** Runs a program that has the built `sqliteStore`, and gives what it printed. */
async function hostSays(program, { flags = [], cwd = tempDir() } = {}) {
  const source = `
    import { sqliteStore } from '${new URL('../../dist/agent/index.js', import.meta.url)}';
    const isNative = () => process.report.getReport().sharedObjects.some((file) => file.endsWith('.node'));
    ${program}
    process.exit();`;
  const { stdout, stderr } = await spawnNode([...flags, '--input-type=module', '-e', source], {}, { cwd })
    .exited;
  return JSON.parse(stdout || JSON.stringify(stderr));
}

// On Linux, libsql's loader asks for Node's diagnostic report. This process has not loaded it yet.
it.runIf(process.platform === 'linux')(
  "opens libsql without looking up the names of a host's visitors",
  async () => {
    const host = `
    import { once } from 'node:events';
    import { connect, createServer } from 'node:net';

    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    await once(connect(server.address().port, '127.0.0.1'), 'connect');
    const { report } = process;
    const getReport = report.getReport.bind(report);
    const peers = new Set();
    report.getReport = () => {
      const made = getReport();
      for (const { remoteEndpoint } of made.libuv) if (remoteEndpoint) peers.add(remoteEndpoint.host);
      return made;
    };
    await sqliteStore().swap('key', undefined, 'value');
    console.log(JSON.stringify([[...peers], report.excludeNetwork]));`;
    expect(await hostSays(host, { flags: WITH_LIBSQL })).toEqual([['127.0.0.1'], false]);
  },
);

describe.runIf(Number.parseInt(process.versions.node, 10) >= 24)('with node:sqlite', () => {
  it('shares one file with a process on libsql, through many checkpoints, and loses no write', async () => {
    const cwd = tempDir();
    const counting = `
      const store = sqliteStore();
      await store.append('started', 'yes', 9);
      while ((await store.list('started', { limit: 9 })).length < 2) await new Promise((go) => setTimeout(go, 10));
      for (let won = 0; won < 150; ) {
        const count = await store.get('count');
        if (!(await store.swap('count', count, String(Number(count ?? 0) + 1)))) continue;
        await store.append('padding', 'é'.repeat(50_000), 400);
        won++;
      }
      console.log(isNative());`;
    expect(
      await Promise.all([hostSays(counting, { cwd }), hostSays(counting, { cwd, flags: WITH_LIBSQL })]),
    ).toEqual([false, true]);

    const reading = `
      const store = sqliteStore();
      const entries = await store.list('padding', { limit: 999 });
      console.log(JSON.stringify([await store.get('count'), entries.filter(({ entry }) => /^é{50000}$/.test(entry)).length]));`;
    for (const flags of [[], WITH_LIBSQL])
      expect(await hostSays(reading, { cwd, flags })).toEqual(['300', 300]);
  });

  it('keeps to libsql beside an agent of 1.1.0, whose locks it would not see', async () => {
    const host = `
      globalThis[Symbol.for('trustedlogin.sites.1')] = new Map();
      await sqliteStore().swap('key', undefined, 'value');
      console.log(isNative());`;
    expect(await hostSays(host)).toBe(true);
  });

  it('confirms a write only once the disk has it', async () => {
    const file = join(tempDir(), 'agent.db');
    const store = sqliteStore(file);
    onTestFinished(() => store.close());
    await store.swap('key', undefined, 'one');
    const handle = await open(new URL(import.meta.url));
    await handle.close();
    const datasync = vi.spyOn(Object.getPrototypeOf(handle), 'datasync');
    onTestFinished(() => datasync.mockRestore());

    datasync.mockRejectedValueOnce(new Error('EIO'));
    await expect(store.swap('key', 'one', 'two')).rejects.toThrow('EIO');
    expect(await store.swap('other', undefined, 'value')).toBe(true);
  });
});
