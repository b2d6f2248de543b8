// Puts what a schema has refused into words.
import type * as z from 'zod';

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
