// Release 1.1.0 kept the marks of the host's credentials in the ledger. They belong in the log.
import * as z from 'zod';
import { cookiePlace, type Facts } from '../credentials/facts.ts';

export const issued = z.object({
  tokenHash: z.string(),
  marks: z.array(z.string()),
  cookies: z.array(cookiePlace),
  /** Among the marks is a token, or a cookie that gets one. */
  refreshes: z.boolean().optional(),
});

/** It did not say which marks came from `remember()`, so they admit only where no cookie can be among them. */
export function factsOf(session: string, { marks, cookies, refreshes }: z.infer<typeof issued>): Facts[] {
  if (marks.length === 0) return [];
  if (cookies.length === 0) return [{ session, tokens: marks }];
  const given: Facts = { session, given: marks.map((mark) => ['', mark]), cookies };
  // A token of no session is refused wherever it is sent.
  return refreshes ? [given, { tokens: marks }] : [given];
}
