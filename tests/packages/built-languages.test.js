// The built agent, as Node loads it and as a bundler packs it.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { LANGUAGES } from '@trustedlogin-node/ui';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { tempDir } from '../support/scratch.js';
import { VENDOR } from '../support/world.js';

const AGENT = fileURLToPath(new URL('../../packages/agent', import.meta.url));
const CONFIG = { apiKey: 'a'.repeat(16), saasUrl: 'http://127.0.0.1:1', siteUrl: 'http://127.0.0.1:2' };

/** Asks for a page that needs no other server, once for each of its arguments, and prints what happened. */
const PROGRAM = `
const logs = [];
const logger = { warn: (line) => logs.push(line), error: (line) => logs.push(line) };
const store = { get: async () => undefined, swap: async () => true, append() {}, list: async () => [], drop() {} };
const agent = createAgent({ ...${JSON.stringify({ ...CONFIG, vendor: VENDOR })}, locale: 'auto', store, logger });
(async () => {
  const headings = [];
  for (const language of process.argv.slice(2)) {
    const url = agent.siteUrl + agent.grantPath + '/refused?code=read_only';
    const request = new Request(url, { headers: { 'accept-language': language } });
    const page = await agent.bridge.handle(request, { currentUser: () => null });
    headings.push(/<html lang="(.*?)".*<h1>(.*?)</s.exec(await page.text()).slice(1).join(' '));
  }
  console.log(JSON.stringify({ headings, logs }));
})();`;

const [IN_GERMAN, IN_ENGLISH] = ['de Dieser Zugriff erlaubt nur das Lesen', 'en This access is read-only'];

function installed(main) {
  const folder = tempDir();
  cpSync(join(AGENT, 'dist'), join(folder, 'dist'), { recursive: true });
  symlinkSync(join(AGENT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'main.js'), `import { createAgent } from './dist/index.js';${PROGRAM}`);
  writeFileSync(join(folder, 'main.cjs'), `const { createAgent } = require('./dist/index.cjs');${PROGRAM}`);
  return { folder, main: join(folder, main), code: join(folder, 'dist') };
}

async function bundled(entry, options) {
  const { folder, main } = installed(entry);
  const outdir = join(folder, 'out');
  await build({
    entryPoints: [main],
    outdir,
    bundle: true,
    platform: 'node',
    packages: 'external',
    ...options,
  });
  rmSync(join(folder, 'dist'), { recursive: true });
  return { main: join(outdir, entry), code: outdir };
}

const run = async (...args) => JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);

const scriptsIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

describe.each([
  ['as ES modules', '.js', () => installed('main.js')],
  ['as CommonJS', '.cjs', () => installed('main.cjs')],
  ['split by a bundler', '.js', () => bundled('main.js', { format: 'esm', splitting: true })],
])('%s', (_name, extension, prepare) => {
  it('reads a language only when it is asked for, and shows English if it cannot', async () => {
    const { main, code } = await prepare();
    const withTexts = scriptsIn(code, extension).filter((file) =>
      /checkSocketsUnknown: ?["'`](?!It is not known)/.test(
        readFileSync(file, 'utf8').replaceAll('\\\n', ''),
      ),
    );
    expect(withTexts).toHaveLength(LANGUAGES.length);
    const german = withTexts.find((file) => readFileSync(file, 'utf8').includes('Zugriff'));

    // Each of these now ends the process if it is read.
    for (const file of withTexts) if (file !== german) writeFileSync(file, 'process.exit(9);');
    expect(await run(main, 'de', 'en')).toEqual({ headings: [IN_GERMAN, IN_ENGLISH], logs: [] });
    writeFileSync(german, 'process.exit(9);');
    expect(await run(main, 'en')).toEqual({ headings: [IN_ENGLISH], logs: [] });

    for (const spoil of [() => writeFileSync(german, 'not ( JavaScript'), () => rmSync(german)]) {
      spoil();
      expect(await run(main, 'de', 'de')).toEqual({
        headings: [IN_ENGLISH, IN_ENGLISH],
        logs: [expect.stringContaining('The language de could not be loaded, so English is shown.')],
      });
    }
  });
});

it.each([
  ['main.js', { format: 'esm' }],
  ['main.cjs', { format: 'cjs', outExtension: { '.js': '.cjs' } }],
])('brings its languages along when a bundler makes one file of %s', async (entry, options) => {
  const { main } = await bundled(entry, options);
  expect(await run(main, 'de')).toEqual({ headings: [IN_GERMAN], logs: [] });
});
