import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { cut } from './text.ts';
import { typed } from './typed.ts';

export const hex = (characters: number) =>
  z.string().regex(new RegExp(`^[0-9a-fA-F]{${characters}}$`), `must be ${characters} hex characters`);

export const base64 = (min: number, max: number) =>
  z
    .string()
    .regex(
      new RegExp(`^[A-Za-z0-9+/]{${min},${max}}={0,2}$`),
      `must be base64 of ${min} to ${max} characters`,
    );

export const secretId = hex(32);

export const accessKey = hex(64);
export const ticketId = hex(32);

/** Text that only describes a request. A long user agent must not cost someone their login. */
export const description = z
  .string()
  .nullish()
  .transform((text) => cut(text ?? '', LIMITS.textLength));

export const failure = z.object({
  message: z.string(),
  error: z.string(),
  errors: z.record(z.string(), z.array(z.string())).optional(),
});

export const success = z.object({ success: z.literal(true) });

export const namespace = z.string().regex(/^[\w-]{5,96}$/, 'must be 5 to 96 letters, digits, - or _');
export const agentPath = z.string().regex(/^(\/[\w-][\w.-]*)+$/, 'must look like /support/access');

/** A team's API key or private key. Both travel in headers. */
export const teamKey = typed(
  z.string().regex(/^[\x21-\x7e]{8,256}$/, 'must be 8 to 256 characters with no spaces'),
);
