// The root and the agent are installed by themselves, so each must name exactly the dependencies of all that is bundled into it.
import { readdirSync, readFileSync } from 'node:fs';

import { BUNDLED } from './bundled.js';

const BUNDLES = {
  '.': ['packages', 'apps'].flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`)),
  'packages/agent': ['agent', 'crypto', 'protocol', 'database', 'ui'].map((name) => `packages/${name}`),
};

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

const listed = (dependencies) =>
  dependencies
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map(([name, range]) => `${name}@${range}`);

const bundledOf = (folder) =>
  listed(Object.entries(manifestOf(folder).devDependencies ?? {}).filter(([name]) => BUNDLED.includes(name)));

function runtimeOf(folder) {
  const { dependencies, optionalDependencies } = manifestOf(folder);
  return [...listed(Object.entries({ ...dependencies, ...optionalDependencies })), ...bundledOf(folder)];
}

const problems = Object.entries(BUNDLES).flatMap(([folder, parts]) => {
  const own = runtimeOf(folder);
  // The agent is a part of its own bundle, and its own code imports only what is bundled.
  const needed = parts.flatMap((part) => (part === folder ? bundledOf(part) : runtimeOf(part)));
  return [
    ...needed.filter((each) => !own.includes(each)).map((each) => `${folder}/package.json must have ${each}`),
    ...own
      .filter((each) => !needed.includes(each))
      .map((each) => `${folder}/package.json does not need ${each}`),
  ];
});
if (/tarball:|resolution:.*https?:/.test(readFileSync('pnpm-lock.yaml', 'utf8')))
  problems.push('pnpm-lock.yaml holds a download address');
for (const lock of ['examples/package-lock.json', 'tests/hosts/runtimes/package-lock.json'])
  if (/"resolved": "http/.test(readFileSync(lock, 'utf8'))) problems.push(`${lock} holds a download address`);

for (const problem of new Set(problems)) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
