import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8');

/** Those that the manual asks for. */
export const PRIVILEGES = /privileges\s(`[^.]+)\./.exec(manual)[1].match(/(?<=`)\w+(?=`)/g);
