import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { asciiOf, visibleOf } from '@trustedlogin-node/protocol';
import { decodeFile, invalid, parseInput } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import * as z from 'zod';
import { inert } from './output.ts';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** `-` is standard input. Not `readFileSync`: after that has read a pipe, Node stops following links to modules. */
export async function readInputFile(file: string): Promise<Buffer> {
  let bytes: Buffer;
  try {
    bytes = await buffer(file === '-' ? process.stdin : createReadStream(file, { end: MAX_FILE_BYTES }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalid(`Cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : code}.`);
  }
  if (bytes.length > MAX_FILE_BYTES)
    throw invalid(`${file} is over 16 MB, which is too large to be the right file.`);
  return bytes;
}

export const readSecretFile = async (file: string): Promise<string> =>
  decodeFile(await readInputFile(file)).replace(/\n+$/, '');

/** Checks one argument. The error names it but never repeats its value. */
export const argument = <Out>(name: string, schema: z.ZodType<Out>, value: unknown): Out =>
  parseInput(z.object({ [name]: schema }), { [name]: typeof value === 'string' ? visibleOf(value) : value })[
    name
  ] as Out;

export interface PrivateKeyOptions {
  privateKey?: string;
  privateKeyFile?: string;
}

export const withKeyOptions = (command: Command): Command =>
  command
    .option('--private-key <key>', 'the private key; - asks for it, which keeps it out of the shell history')
    .option('--private-key-file <file>', 'read the private key from this file');

export async function givenPrivateKey({
  privateKey,
  privateKeyFile,
}: PrivateKeyOptions): Promise<string | undefined> {
  if (privateKeyFile) return readSecretFile(privateKeyFile);
  return privateKey === '-' ? askSecret('Private key') : privateKey;
}

/** Asks without showing what is typed, or reads a pipe. */
async function askSecret(message: string): Promise<string> {
  if (!process.stdin.isTTY) return readSecretFile('-');
  const { default: password } = await import('@inquirer/password');
  return password({ message }, { output: process.stderr });
}

export const YES = ['--yes', 'do not ask at a terminal'] as const;

/** Scripts have no terminal, and are not asked. */
export async function askFirst(question: string, { yes }: { yes?: boolean }): Promise<void> {
  if (yes || !process.stdin.isTTY || !process.stderr.isTTY) return;
  process.stderr.write(`${inert(question)} [y/N] `);
  const lines = createInterface({ input: process.stdin });
  const { value: answer = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (!/^y(es)?$/i.test(asciiOf(answer))) throw invalid('Nothing was changed.');
}

export const isOn = (setting: string): boolean =>
  argument('The setting', z.enum(['on', 'off'], 'must be on or off'), setting) === 'on';
