import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(root + path, 'utf8');
const EXAMPLES = JSON.parse(read('examples/package.json')).workspaces.filter((name) => name !== 'shared');

/** These files are glue from top to bottom. In any other, a line of glue says so. */
const GLUE_FILE =
  /(^|\/)(support|proxy|instrumentation|hooks\.server|middleware|editor|\[\.\.\.path\])\.\w+$/;
const MARK = / *(\/\/ glue|\{\/\* glue \*\/\})$/;

/** Without imports, comments and lines that only close a bracket. */
const counts = (line) => /\w/.test(line) && !/^\s*(\/\/|import )|= require\(/.test(line);

function glueOf(example) {
  return readdirSync(`${root}examples/${example}`, { recursive: true, withFileTypes: true })
    .filter(
      (entry) =>
        entry.isFile() && !/node_modules|\/(\.|dist|build)/.test(entry.parentPath.slice(root.length)),
    )
    .flatMap(({ parentPath, name }) =>
      readFileSync(`${parentPath}/${name}`, 'utf8')
        .split('\n')
        .filter((line) => counts(line) && (GLUE_FILE.test(name) || MARK.test(line))),
    )
    .map((line) => line.replace(MARK, '').trim());
}

const snippets = readdirSync(`${root}docs/frameworks`).flatMap((page) =>
  [...read(`docs/frameworks/${page}`).matchAll(/```\w+\n\/\/ (examples\/.+)\n([\s\S]*?)```/g)].map(
    ([, file, code]) => ({
      file,
      lines: code
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    }),
  ),
);

it.each(EXAMPLES)('the glue of %s is short, and the manual shows all of it as it is', (example) => {
  const glue = glueOf(example);
  expect(glue.length).toBeLessThanOrEqual(example === 'node-red' ? 20 : 10);

  const own = snippets.filter(({ file }) => file.startsWith(`examples/${example}/`));
  const shown = own.flatMap(({ lines }) => lines);
  expect([glue.length > 0, glue.filter((line) => !shown.includes(line))]).toEqual([true, []]);
  for (const { file, lines } of own)
    expect(
      lines.filter((line) => !existsSync(root + file) || !read(file).includes(line)),
      file,
    ).toEqual([]);
});
