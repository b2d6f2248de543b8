import { randomHex } from '@trustedlogin-node/crypto';
import { cut, LIMITS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { CLOSED_EARLY } from '../host.ts';
import type { Entrant } from '../ledger/ledger.ts';
import type { TrailLine } from '../state.ts';
import { callStore } from '../stores/document.ts';

/** Each grant's logs. A change is in two, so that a flood of reads cannot push out who logged in or what they changed. */
export const KEPT = { logins: 1000, changes: 10_000, requests: 10_000 };

export type ActivityKind = keyof typeof KEPT;

export const KINDS = Object.keys(KEPT) as ActivityKind[];

export interface Activity {
  at: number;
  name: string;
  address: string;
  userAgent?: string;
  /** For a login: the name came in a pass, which only the vendor's Connector can sign. */
  vouched?: boolean;
  reason?: string;
  /** For a login that waited: who approved it or, if it is `refused`, denied it. */
  decidedBy?: string;
  /** Links the row to its status and action, which are stored later. */
  id?: string;
  method?: string;
  path?: string;
  status?: number;
  /** The browser says that it was only fetching ahead. */
  prefetch?: boolean;
  /** The host answered with a script, a stylesheet, an image or a font. */
  static?: boolean;
  /** In the host's words. */
  action?: string;
  /** The host asked whether support may write, and was told no. */
  refused?: boolean;
  /** The row is an action, not a request: a request's second or later one, or one that came with no request. */
  part?: boolean;
}

/** What is known only after the host has seen a request. A store can only append, so these have logs of their own. */
const outcomesOf = (kind: ActivityKind) => `${kind}-outcomes`;

const logOf = (grantId: string, kind: string) => `${grantId}:${kind}`;

/** A request normally has two outcomes: its status, and the action that the host names. */
const OUTCOMES_A_REQUEST = 2;

function append({ store }: Context, log: string, value: object, keep: number): Promise<void> {
  const entry = JSON.stringify(value, (name, each) =>
    typeof each === 'string' ? cut(each, name === 'path' ? LIMITS.urlLength : LIMITS.textLength) : each,
  );
  return callStore(() => store.append(log, entry, keep));
}

/** What a host is shown of a row. */
export function lineOf({
  at,
  part,
  prefetch: _,
  static: __,
  position: ___,
  ...row
}: Activity & { position?: number }): TrailLine {
  return { ...row, kind: part ? 'action' : row.method ? 'request' : 'login', at: new Date(at).toISOString() };
}

/** Puts a new line in the trail. A change goes into two logs. */
export async function appendLine(
  context: Context,
  grantId: string,
  row: Activity,
  kinds: ActivityKind[],
): Promise<void> {
  await Promise.all(kinds.map((kind) => append(context, logOf(grantId, kind), row, KEPT[kind])));
  context.events.emit('trail_line', { grantId, line: lineOf(row) });
}

export const recordLogin = (context: Context, grantId: string, login: Omit<Activity, 'at'>): Promise<void> =>
  appendLine(context, grantId, { id: randomHex(8), at: context.clock(), ...login }, ['logins']);

/** For a request that passed for a read, and has turned out to write. */
export const listAsChange = (context: Context, grantId: string, row: Activity): Promise<void> =>
  append(context, logOf(grantId, 'changes'), row, KEPT.changes);

export async function appendOutcome(
  context: Context,
  grantId: string,
  row: Activity,
  facts: Partial<Activity>,
  kinds: ActivityKind[],
): Promise<void> {
  await Promise.all(
    kinds.map((kind) =>
      append(
        context,
        logOf(grantId, outcomesOf(kind)),
        { id: row.id, ...facts },
        KEPT[kind] * OUTCOMES_A_REQUEST,
      ),
    ),
  );
  context.events.emit('trail_line_updated', { grantId, line: lineOf({ ...row, ...facts }) });
}

/** A whole log, newest first, each request with its outcome. */
export async function listActivity(
  { store }: Context,
  grantId: string,
  kind: ActivityKind,
): Promise<(Activity & { position: number })[]> {
  const all = (log: string, limit: number) => callStore(() => store.list(logOf(grantId, log), { limit }));
  const [entries, later] = await Promise.all([
    all(kind, KEPT[kind]),
    all(outcomesOf(kind), KEPT[kind] * OUTCOMES_A_REQUEST),
  ]);
  const outcomes = new Map<string | undefined, Partial<Activity>>();
  for (const { entry } of later) {
    const outcome = JSON.parse(entry) as Partial<Activity>;
    const merged = { ...outcome, ...outcomes.get(outcome.id) };
    // The two may have been stored in either order.
    if (merged.status === CLOSED_EARLY) merged.status = outcome.status ?? CLOSED_EARLY;
    outcomes.set(outcome.id, merged);
  }
  return entries.map(({ entry, position }) => {
    const row = JSON.parse(entry) as Activity;
    return { ...row, ...outcomes.get(row.id), position };
  });
}

export async function dropActivity({ store }: Context, grantId: string): Promise<void> {
  for (const kind of KINDS)
    for (const log of [kind, outcomesOf(kind)]) await callStore(() => store.drop(logOf(grantId, log)));
}

/** What the trail keeps of a login. */
export const loginOf = ({
  name,
  address,
  userAgent,
  vouched,
  reason,
  approvedBy,
}: Entrant): Omit<Activity, 'at'> => ({
  name,
  address,
  userAgent,
  vouched,
  reason,
  decidedBy: approvedBy,
});
