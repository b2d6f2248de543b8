import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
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

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  'examples/README.md',
  ...filesIn('docs').filter((name) => name.endsWith('.md')),
];
const proseOf = (page) => read(page).replace(/```.*?```/gs, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const LINKS = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, target, anchor]) => ({
    page,
    file: target ? join(dirname(page), target) : page,
    anchor,
  })),
);

it('has no link to a file, picture or heading that is not there', () => {
  expect(LINKS.filter(({ anchor }) => anchor).length).toBeGreaterThan(20);
  expect(
    LINKS.filter(
      ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
    ),
  ).toEqual([]);
});

it('has no page or picture that nothing links to', () => {
  const linked = LINKS.filter(({ page, file }) => page !== file).map(({ file }) => file);
  expect(filesIn('docs').filter((name) => extname(name) && !linked.includes(name))).toEqual([]);
});

it('quotes only real messages as symptoms', () => {
  const source = ['packages/agent', 'packages/database', 'packages/service', 'apps/saas', 'apps/connector']
    .flatMap((part) => filesIn(`${part}/src`))
    .filter((name) => /\.tsx?$/.test(name))
    .map(read)
    .join();
  const quotes = [...read('docs/troubleshooting.md').matchAll(/“(.+?)”/gs)].map(([, words]) =>
    words.replace(/\s+/g, ' '),
  );
  expect(quotes.length).toBeGreaterThan(10);
  expect(quotes.filter((words) => !source.includes(words))).toEqual([]);
});
