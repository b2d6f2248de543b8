import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { configSchema } from '../../packages/agent/src/config/schema.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));

it('documents every setting of the services and every option of the agent', () => {
  const source = ['packages/service/src', 'apps/saas/src/core', 'apps/connector/src/core']
    .map((folder) => read(`${folder}/settings.ts`))
    .join();
  const settings = [...source.matchAll(/^ +([A-Z][A-Z_]+):/gm)].map(([, name]) => name);
  expect(settings.length).toBeGreaterThan(25);
  expect(settings.filter((name) => !read('docs/settings.md').includes(`\`${name}\``))).toEqual([]);
  expect(
    Object.keys(configSchema(false).shape).filter(
      (name) => !new RegExp(`\`${name}[\`.]`).test(read('docs/agent.md')),
    ),
  ).toEqual([]);
});

it('has no link to a file that is not there', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
});
