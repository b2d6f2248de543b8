import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { typed } from './typed.ts';

/** Our additions to the protocol's own messages travel in headers, where the WordPress plugins ignore them. */
export const HEADERS = {
  teamToken: 'x-tl-token',
  hostKey: 'x-tl-host-key',
  supportUser: 'x-tl-agent',
  ended: 'x-tl-ended',
  endpoint: 'x-tl-endpoint',
  ticket: 'x-tl-ticket',
  receipt: 'x-tl-receipt',
  granted: 'x-tl-granted',
  notice: 'x-tl-notice',
  notices: 'x-tl-notices',
} as const;

/** What the ticket header may hold instead of an id. */
export const TICKET = {
  /** From a Connector: it is only looking, so no ticket opens. */
  none: 'none',
  /** From a site that takes passes: this login came by form, so it may not spend a pass's ticket. */
  form: 'form',
} as const;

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

/** Cuts text without leaving half of a character, which could not be stored or percent-encoded. */
export const cut = (text: string, length: number): string =>
  text.slice(0, length).replace(/\p{Surrogate}/gu, '\uFFFD');

/** For a subject, a list item or a name that someone must judge: no line break, and nothing that reorders text. */
export const oneLine = (text: string): string =>
  text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();

/** Text that only describes a request. A long user agent must not cost someone their login. */
export const description = z
  .string()
  .nullish()
  .transform((text) => cut(text ?? '', LIMITS.textLength));

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((child) => isShallow(child, depth - 1));
}

/** PHP cannot tell an empty object from an empty list, so both forms arrive. */
export const metaData = z
  .union([z.record(z.string(), z.unknown()), z.array(z.unknown())], 'must be an object')
  .refine((value) => isShallow(value, LIMITS.metaDataDepth), {
    error: `must be nested at most ${LIMITS.metaDataDepth} deep`,
    abort: true,
  })
  .refine(
    (value) => Buffer.byteLength(JSON.stringify(value)) <= LIMITS.metaDataBytes,
    `must be at most ${LIMITS.metaDataBytes} bytes`,
  );

export type MetaData = z.infer<typeof metaData>;

/** One text field of `metaData`, or the empty string. */
export function metaText(data: MetaData | null | undefined, field: string): string {
  const value = data && !Array.isArray(data) ? data[field] : undefined;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export const failure = z.object({
  message: z.string(),
  error: z.string(),
  errors: z.record(z.string(), z.array(z.string())).optional(),
});

export const success = z.object({ success: z.literal(true) });

/** Each problem under the name of its field. */
export function problemsOf(error: z.ZodError): Record<string, string[]> {
  const problems = new Map<string, string[]>();
  for (const { path, message } of error.issues) {
    const field = path.join('.') || 'body';
    problems.set(field, [...(problems.get(field) ?? []), message]);
  }
  return Object.fromEntries(problems);
}

/** Words a missing value plainly. Pass as the options of `safeParse`. */
export const PLAIN_MESSAGES: z.core.ParseContext<z.core.$ZodIssue> = {
  error: (issue) => {
    if (issue.code !== 'invalid_type') return undefined;
    return issue.input === undefined ? 'is required' : `must be of type ${issue.expected}`;
  },
};

export const describeProblems = (problems: Record<string, string[]>): string =>
  Object.entries(problems)
    .map(([field, messages]) => `${field} ${messages.join(' and ')}`)
    .join('; ');

export const namespace = z.string().regex(/^[\w-]{5,96}$/, 'must be 5 to 96 letters, digits, - or _');
export const agentPath = z.string().regex(/^(\/[\w-][\w.-]*)+$/, 'must look like /support/access');

/** The field of `metaData` that holds a grant's newest notice, which any SaaS then keeps with the envelope. */
export const NOTICE_FIELD = 'sealed_notice';

/** A team's API key or private key. Both travel in headers. */
export const teamKey = typed(
  z.string().regex(/^[\x21-\x7e]{8,256}$/, 'must be 8 to 256 characters with no spaces'),
);
