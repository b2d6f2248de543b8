import { stat } from 'node:fs/promises';
import { decodeFile, invalid, requireKnownEncoding } from '@trustedlogin-node/service';
import { parse } from 'dotenv';
import { OURS, settleEnvironment } from './environment.ts';
import { readInputFile } from './input.ts';

const ASSIGNMENT = /^\s*[\w.-]+\s*=/;

/** A `#` with no space before it. dotenv starts a comment there, but Docker and shells keep it in the value. */
const GLUED_HASH = /^\s*([\w.-]+)\s*=(?!\s*["'`])[^#]*(?<!\s)#/;

export function parseSettingsFile(bytes: Uint8Array, name: string): Record<string, string> {
  const lines = decodeFile(bytes)
    .split('\n')
    .map((line) => line.replace(/^\s*(set|export)\s+/i, ''));
  // The parser would skip such a line in silence, and the service would start with a default.
  const broken = lines.findIndex((line) => OURS.test(line.replace(/^[\s"']+/, '')) && !ASSIGNMENT.test(line));
  if (broken !== -1) throw invalid(`Line ${broken + 1} of ${name} is not of the form NAME=value.`);

  for (const line of lines) {
    const setting = GLUED_HASH.exec(line)?.[1];
    if (setting && OURS.test(setting))
      throw invalid(
        `${setting} in ${name} has a #. Put quotes around the value, or a space before a comment.`,
      );
  }

  const settings = Object.entries(parse(lines.join('\n'))).filter(([setting]) => OURS.test(setting));
  for (const [setting, value] of settings) {
    requireKnownEncoding(value, `${setting} in ${name}`);
    if (/^[“”„‘’"']/.test(value))
      throw invalid(`${setting} in ${name} has curly or unmatched quotes. Use straight ones, or none.`);
  }
  return Object.fromEntries(settings.map(([setting, value]) => [setting.toUpperCase(), value]));
}

async function readSettingsFile(file: string | undefined): Promise<Record<string, string>> {
  // A `.env` that is a folder is a Python environment, not settings.
  if (
    !file &&
    !(await stat('.env').then(
      (found) => !found.isDirectory(),
      () => false,
    ))
  )
    return {};
  const name = file ?? '.env';
  return parseSettingsFile(await readInputFile(name), name);
}

export const loadSettingsFile = (file: string | undefined): Promise<void> =>
  settleEnvironment(process.env, () => readSettingsFile(file));
