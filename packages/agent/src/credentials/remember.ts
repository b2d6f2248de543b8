import { DAY_MS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import type { RequestHead, ResponseHead } from '../host.ts';
import type { Issued, Ledger } from '../ledger/ledger.ts';
import { marksIn } from './marks.ts';
import { readSetCookie } from './set-cookie.ts';

/** The longest that a browser keeps a cookie. */
const KEPT_MS = 400 * DAY_MS;
const MARKS_A_SESSION = 2000;
const KEPT_MARKS = 20_000;
const KEPT_COOKIE_NAMES = 20;

type Facts = Partial<Omit<Issued, 'tokenHash' | 'at'>>;

const FLAGS = ['recognised', 'refreshes', 'incomplete', 'left'] as const;

export const issuedTo = ({ issued }: Ledger, tokenHash: string): Issued | undefined =>
  issued.find((each) => each.tokenHash === tokenHash);

export function dropSessions({ grants }: Ledger, tokenHashes: string[]): void {
  for (const grant of grants)
    grant.sessions = grant.sessions.filter(({ tokenHash }) => !tokenHashes.includes(tokenHash));
}

/** Makes room at the cost of the oldest ended sessions, never of an open one. */
function prune(ledger: Ledger, now: number): void {
  const open = new Set(ledger.grants.flatMap(({ sessions }) => sessions.map(({ tokenHash }) => tokenHash)));
  let count = 0;
  ledger.issued = ledger.issued.filter(({ tokenHash, at, marks }) => {
    count += marks.length + 1;
    return open.has(tokenHash) || (now - at < KEPT_MS && count <= KEPT_MARKS);
  });
}

function add(ledger: Ledger, tokenHash: string, facts: Facts, at: number): void {
  const issued = { tokenHash, marks: [], cookies: [], ...issuedTo(ledger, tokenHash), at };
  const places = [...issued.cookies, ...(facts.cookies ?? [])].map(
    (each) => [`${each.name} ${each.path}`, each] as const,
  );
  issued.marks = [...new Set([...issued.marks, ...(facts.marks ?? [])])];
  issued.cookies = [...new Map(places).values()].slice(0, KEPT_COOKIE_NAMES);
  for (const flag of FLAGS) if (facts[flag]) issued[flag] = true;
  ledger.issued = [issued, ...ledger.issued.filter((each) => each.tokenHash !== tokenHash)];
  // A session with more credentials than can be remembered ends, so that none has to be forgotten.
  if (issued.left || issued.marks.length >= MARKS_A_SESSION) dropSessions(ledger, [tokenHash]);
  prune(ledger, at);
}

/** It holds in this process at once. Gives the promise of its being stored, or nothing if it is no news. */
export function remember(
  { ledger, clock }: Context,
  tokenHash: string,
  facts: Facts,
): Promise<void> | undefined {
  const known = ledger.known && issuedTo(ledger.known, tokenHash);
  const isNews =
    facts.marks?.some((mark) => !known?.marks.includes(mark)) ||
    FLAGS.some((flag) => facts[flag] && !known?.[flag]);
  const at = clock();
  return isNews ? ledger.insist((latest) => add(latest, tokenHash, facts, at)) : undefined;
}

/** A cookie that the host also sets for a visitor who did not bring it is not support's alone, and must not bar them. */
export function forgetShared(
  { ledger }: Context,
  request: RequestHead,
  head: ResponseHead,
): Promise<void> | undefined {
  const index = ledger.known && marksIn(ledger.known);
  const shared = head.headers
    .getSetCookie()
    .map(readSetCookie)
    .flatMap(({ name, value }) =>
      (index?.find(name, value) ?? [])
        // By its name too, or any cookie that repeats what a visitor typed would do.
        .filter(({ issued }) => issued.some(({ cookies }) => cookies.some((each) => each.name === name)))
        .map(({ mark }) => mark),
    );
  if (shared.length === 0 || index?.heldBy(request).length) return undefined;
  return ledger.insist(({ issued }) => {
    for (const each of issued) {
      if (each.marks.some((mark) => shared.includes(mark))) each.incomplete = true;
      each.marks = each.marks.filter((mark) => !shared.includes(mark));
    }
  });
}
