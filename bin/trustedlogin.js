#!/usr/bin/env node
import { existsSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
const cli = new URL('../dist/cli/main.js', import.meta.url);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`trustedlogin: needs Node 20.19 or later, and this is ${process.version}.`);
  process.exitCode = 1;
} else if (existsSync(cli)) {
  await import(cli);
} else {
  console.error('trustedlogin: not built yet. Run: npx -y pnpm@10.34.9 build');
  process.exitCode = 1;
}
