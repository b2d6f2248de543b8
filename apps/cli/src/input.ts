import { readFileSync, statSync } from 'node:fs';
import { decodeFile, invalid, parseInput } from '@trustedlogin-node/service';
import type { Command } from 'commander';
import { z } from 'zod';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** `-` is standard input. */
export function readInputFile(file: string): Buffer {
  try {
    if (file === '-') return readFileSync(0);
    if (statSync(file).size <= MAX_FILE_BYTES) return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalid(`Cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : code}.`);
  }
  throw invalid(`${file} is over 16 MB, which is too large to be the right file.`);
}

export const readSecretFile = (file: string): string => decodeFile(readInputFile(file)).replace(/\n+$/, '');

/** Checks one argument. The error names it but never repeats its value. */
export const argument = <Out>(name: string, schema: z.ZodType<Out>, value: unknown): Out =>
  parseInput(z.object({ [name]: schema }), { [name]: typeof value === 'string' ? value.trim() : value })[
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
