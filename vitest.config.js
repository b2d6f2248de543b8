import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Suites that install more than the workspace holds. Each runs alone, as `vitest run --mode <name>`. */
const APART = {
  mixes: 'tests/mixes/release.js',
  hosts: 'tests/hosts/install.js',
  servers: 'tests/servers/start.js',
  containers: 'tests/containers/require-engine.js',
};

/** These run with the other tests on what needs only Node, and again on the real servers. */
const CONTRACTS = ['tests/backends/*-contract.test.js', 'tests/agent/{stores,mysql-store}.test.js'];

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests run the source. Those that need the built command or package start it as a process.
    alias: [
      {
        find: '@trustedlogin-node/agent/store-suite',
        replacement: path('packages/agent/src/store-suite.ts'),
      },
      { find: /^@trustedlogin-node\/agent\/(\w+)$/, replacement: path('packages/agent/src/bridges/$1.ts') },
      {
        find: /^@trustedlogin-node\/(saas|connector|client-site)$/,
        replacement: path('apps/$1/src/index.ts'),
      },
      { find: /^@trustedlogin-node\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: [`tests/${APART[mode] ? mode : '**'}/*.test.js`, ...(mode === 'servers' ? CONTRACTS : [])],
    exclude: ['**/node_modules', ...(APART[mode] ? [] : Object.keys(APART).map((name) => `tests/${name}`))],
    setupFiles: ['tests/support/setup.js'],
    globalSetup: [APART[mode] ?? 'tests/support/announce.js'],
    // Or the stylesheet would be imported as an empty text.
    css: true,
    // A first run of the containers may have to download their images.
    testTimeout: mode === 'containers' ? 1_200_000 : APART[mode] ? 300_000 : 90_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 150 } },
    // Loading the source again for each file would take longer than most files' tests.
    isolate: false,
    // One more than two cores, to fill the waits. Each further one loads the source and starts a browser again.
    maxWorkers: APART[mode] ? 1 : 3,
  },
}));
