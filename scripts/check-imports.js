// Enforces the import direction, and that each package.json names exactly what its code imports.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const SCOPE = '@trustedlogin-node/';
const SHARED = ['crypto', 'protocol', 'database', 'ui'];

const MAY_IMPORT = {
  'packages/crypto': [],
  'packages/protocol': ['crypto'],
  'packages/database': [],
  'packages/ui': [],
  'packages/agent': SHARED,
  'packages/service': SHARED,
  'apps/saas': [...SHARED, 'service'],
  'apps/connector': [...SHARED, 'service'],
  'apps/client-site': [...SHARED, 'agent'],
  'apps/cli': [...SHARED, 'service', 'saas', 'connector', 'client-site'],
};

/** Needed, though no import says so: a peer of the OpenAPI plugin. */
const UNSEEN = { 'apps/saas': ['openapi-types'] };

const problems = [];
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const runtimeOf = (folder) => ({
  ...manifestOf(folder).dependencies,
  ...manifestOf(folder).optionalDependencies,
});
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsOf(folder) {
  const found = new Set(UNSEEN[folder]);
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  for (const file of files.map((name) => join(folder, 'src', name))) {
    if (file.endsWith('.tsx')) found.add('preact');
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (!fileName.startsWith('.')) found.add(packageOf(fileName));
      else if (
        /\.tsx?$/.test(fileName) &&
        relative(folder, resolve(dirname(file), fileName)).startsWith('..')
      )
        problems.push(`${file} reaches outside its package`);
    }
  }
  return [...found].filter((name) => !isBuiltin(name));
}

/** A package that is installed by itself must bring the dependencies of all that is bundled into it. */
function checkBundle(folder, parts) {
  const own = runtimeOf(folder);
  const needed = parts
    .flatMap((part) => Object.entries(runtimeOf(part)))
    .filter(([name]) => !name.startsWith(SCOPE));
  for (const [name, range] of needed)
    if (own[name] !== range) problems.push(`${folder}/package.json must have ${name}@${range}`);
  return needed.map(([name]) => name);
}

function checkUsed(folder, used) {
  for (const name of Object.keys(runtimeOf(folder)))
    if (!used.includes(name)) problems.push(`${folder} does not use ${name}`);
}

for (const folder of ['packages', 'apps'].flatMap((parent) =>
  readdirSync(parent).map((name) => `${parent}/${name}`),
)) {
  if (!existsSync(join(folder, 'package.json'))) continue;
  const imports = importsOf(folder);
  const declared = {
    ...runtimeOf(folder),
    ...manifestOf(folder).devDependencies,
    ...manifestOf(folder).peerDependencies,
  };
  for (const name of imports) {
    if (name.startsWith(SCOPE) && !MAY_IMPORT[folder]?.includes(name.slice(SCOPE.length)))
      problems.push(`${folder} may not import ${name}`);
    if (!declared[name] && !declared[`@types/${name}`])
      problems.push(`${folder} imports ${name} without declaring it`);
  }
  const bundled =
    folder === 'packages/agent'
      ? checkBundle(
          folder,
          SHARED.map((name) => `packages/${name}`),
        )
      : [];
  checkUsed(folder, [...imports, ...bundled]);
}
checkUsed('.', checkBundle('.', Object.keys(MAY_IMPORT)));
if (/tarball:|resolution:.*https?:/.test(readFileSync('pnpm-lock.yaml', 'utf8')))
  problems.push('pnpm-lock.yaml holds a download address');

for (const problem of new Set(problems)) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
