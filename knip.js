import { readFileSync } from 'node:fs';

const dependenciesOf = (folder) => {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return Object.keys({ ...dependencies, ...optionalDependencies });
};

const agent = JSON.parse(readFileSync('packages/agent/package.json', 'utf8'));

export default {
  ignore: ['examples/**'],
  workspaces: {
    // What these two need for the packages that are bundled into them is for scripts/check-manifests.js to judge.
    '.': { ignoreDependencies: dependenciesOf('.') },
    'packages/agent': {
      entry: ['src/index.ts', 'src/bridges/*.ts'],
      ignoreDependencies: [...dependenciesOf('packages/agent'), ...Object.keys(agent.devDependencies)],
    },
  },
};
