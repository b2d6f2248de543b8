// What is stored about the host's credentials. It holds hashes, and never a value.
import { sha256Url } from '@trustedlogin-node/crypto';
import * as z from 'zod';

/** A shorter value is too common to mean anything under another name. */
export const TOKEN_LENGTH = 16;

/**
 * A mark is a value's length and hash. With a name, it matches only under that name. The length lets most values
 * be ruled out unhashed.
 */
export const markOf = (value: string, name = ''): string =>
  `${value.length}:${sha256Url(`${name}=${value}`).slice(0, 22)}`;

const marks = z.array(z.string());

export const cookiePlace = z.object({
  name: z.string(),
  path: z.string().optional(),
  domain: z.string().optional(),
  partitioned: z.boolean().optional(),
});

/** One entry of the log. Each stands alone, since the oldest are discarded. */
export const facts = z.object({
  /** Its tenant's key and its short id. */
  session: z.string().optional(),
  /** What the host passed to `remember()`. */
  tokens: marks.optional(),
  /** What the session's browser was given, each with the name of its cookie or header. */
  given: z.array(z.tuple([z.string(), z.string()])).optional(),
  cookies: z.array(cookiePlace).optional(),
  headers: z.array(z.string()).optional(),
  /** What someone else was given too, marked with its name. */
  shared: marks.optional(),
});

export type Facts = z.infer<typeof facts>;
