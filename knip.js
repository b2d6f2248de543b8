import { BUNDLED } from './scripts/bundled.js';

export default {
  ignore: ['examples/**', 'packages/agent/dist/**'],
  // No import names these: JSX brings the first, and the second is loaded only if it is there.
  ignoreDependencies: ['preact', 'libsql'],
  // What these two need for the packages that are bundled into them is for scripts/check-manifests.js to judge.
  ignoreIssues: { 'package.json': ['dependencies'], 'packages/agent/package.json': ['dependencies'] },
  workspaces: {
    // It is loaded by `loadFastify`.
    '{packages/service,apps/connector}': { ignoreDependencies: ['fastify'] },
    'packages/agent': {
      entry: ['src/{index,store-suite}.ts', 'src/bridges/*.ts'],
      ignoreDependencies: [/^@trustedlogin-node\//, ...BUNDLED],
    },
  },
};
