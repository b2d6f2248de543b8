// Reads the ledgers of releases 1.0.0 and 1.1.0.
import * as z from 'zod';
import type { Settings } from '../config/settings.ts';
import { cookiePlace, type Facts } from '../credentials/facts.ts';
import { grant, type Ledger, ledger, shortIdOf } from './ledger.ts';
import { postedOf, siteKeyOf } from './site-key.ts';

/** Release 1.1.0 kept the marks of the host's credentials in the ledger. They belong in the log. */
const issued = z.object({
  tokenHash: z.string(),
  marks: z.array(z.string()),
  cookies: z.array(cookiePlace),
  /** Among the marks is a token, or a cookie that gets one. */
  refreshes: z.boolean().optional(),
});

/** Release 1.1.0 did not record which marks came from `remember()`. All count as such if the session had no cookies, and else none. */
function factsOf(session: string, { marks, cookies, refreshes }: z.infer<typeof issued>): Facts[] {
  if (marks.length === 0) return [];
  if (cookies.length === 0) return [{ session, tokens: marks }];
  const given: Facts = { session, given: marks.map((mark) => ['', mark]), cookies };
  // Stored again as tokens of no session, so that they are refused wherever they are sent.
  return refreshes ? [given, { tokens: marks }] : [given];
}

const secondLedger = ledger.extend({ version: z.literal(2), issued: z.array(issued) });

const firstLedger = z.object({
  version: z.literal(1),
  salt: z.string(),
  grants: z.array(grant.omit({ site: true })),
});

/** Version 1 has a grant's address only in what was posted. Where that is gone, the grant is taken to be from here. */
function fromFirst(settings: Settings, { salt, grants }: z.infer<typeof firstLedger>): Ledger {
  const key = siteKeyOf(settings, { salt });
  const placed = grants.map((each) => ({ ...each, site: postedOf(key, each)?.siteUrl ?? settings.loginUrl }));
  return { version: 3, salt, grants: placed };
}

function fromSecond({ salt, grants, issued }: z.infer<typeof secondLedger>): Ledger {
  const earlier = issued.flatMap((each) => factsOf(shortIdOf(each), each)).reverse();
  return { version: 3, salt, grants, earlier: earlier.length > 0 ? earlier : undefined };
}

export const earlierLedger = (settings: Settings) =>
  z.union([secondLedger.transform(fromSecond), firstLedger.transform((first) => fromFirst(settings, first))]);
