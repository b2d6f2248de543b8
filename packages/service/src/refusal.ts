import { DatabaseError } from '@trustedlogin-node/database';
import { type ApiErrorCode, describeProblems, PLAIN_MESSAGES, problemsOf } from '@trustedlogin-node/protocol';
import type { z } from 'zod';

/** An error that is meant for the user: its message is safe to show on a page, in a reply or in a terminal. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: ApiErrorCode,
    message: string,
    /** What is wrong, by field. */
    readonly problems?: Record<string, string[]>,
  ) {
    super(message);
  }
}

/** Bad input, in a whole sentence. A form shows it beside `field`. */
export const invalid = (message: string, field?: string): Refusal =>
  new Refusal(422, 'invalid_input', message, field ? { [field]: [message] } : undefined);

export const notFound = (message: string): Refusal => new Refusal(404, 'not_found', message);

export const forbidden = (message: string): Refusal => new Refusal(403, 'forbidden', message);

export const conflict = (message: string): Refusal => new Refusal(409, 'conflict', message);

export const unavailable = (message: string): Refusal => new Refusal(503, 'unavailable', message);

export function parseInput<Out>(schema: z.ZodType<Out>, input: unknown): Out {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  // Passing `PLAIN_MESSAGES` slows zod down, so only input that has failed is parsed again with them.
  const problems = problemsOf(schema.safeParse(input, PLAIN_MESSAGES).error ?? parsed.error);
  throw new Refusal(422, 'invalid_input', `${describeProblems(problems)}.`, problems);
}

/** What to answer for any error. Only a `Refusal` keeps its own words: others may quote the request. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof DatabaseError) {
    return unavailable('The database is not available. Try again in a moment.');
  }
  const { statusCode = 500, code = '' } = Object(error) as { statusCode?: number; code?: string };
  if (statusCode === 413) return new Refusal(413, 'too_large', 'The request body is too large.');
  if (statusCode === 415)
    return new Refusal(415, 'bad_request', 'The Content-Type of the body is not accepted here.');
  if (statusCode < 500 && statusCode >= 400) {
    return new Refusal(400, 'bad_request', `The request could not be read (${code || statusCode}).`);
  }
  return new Refusal(500, 'internal', 'Something went wrong on our side. The log has the cause.');
}

export const alteredLink = (): Refusal =>
  notFound(
    'This link was cut short or altered on its way. Copy it whole from the message, or ask its sender for it again.',
  );
