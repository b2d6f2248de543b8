import { randomHex } from '@trustedlogin-node/crypto';
import { cut, LIMITS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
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
  /** For a request: what its outcome is filed under. */
  id?: string;
  method?: string;
  path?: string;
  status?: number;
}

/** What is known only after the host has seen a request. A store can only append, so these have logs of their own. */
type Outcome = Pick<Activity, 'id' | 'status'>;

const logOf = (grantId: string, kind: string) => `${grantId}:${kind}`;
const outcomesOf = (kind: ActivityKind) => `${kind}-outcomes`;

function append({ store }: Context, log: string, value: object, keep: number): Promise<void> {
  const entry = JSON.stringify(value, (name, each) =>
    typeof each === 'string' ? cut(each, name === 'path' ? LIMITS.urlLength : LIMITS.textLength) : each,
  );
  return callStore(() => store.append(log, entry, keep));
}

export const recordLogin = (context: Context, grantId: string, login: Omit<Activity, 'at'>): Promise<void> =>
  append(context, logOf(grantId, 'logins'), { at: context.clock(), ...login }, KEPT.logins);

/** Resolves once the request is on record. Only the first call of `answered` counts. */
export async function recordRequest(
  context: Context,
  grantId: string,
  { changes, ...request }: Omit<Activity, 'at' | 'id'> & { changes: boolean },
): Promise<{ answered(status: number): void }> {
  const kinds: ActivityKind[] = changes ? ['requests', 'changes'] : ['requests'];
  const appendAll = (logFor: (kind: ActivityKind) => string, value: object) =>
    Promise.all(kinds.map((kind) => append(context, logOf(grantId, logFor(kind)), value, KEPT[kind])));
  const id = randomHex(8);
  await appendAll((kind) => kind, { id, at: context.clock(), ...request });
  let done = false;
  return {
    answered(status) {
      if (!done)
        context.background.run("Recording a request's status", () => appendAll(outcomesOf, { id, status }));
      done = true;
    },
  };
}

/** Newest first. `older` is the `before` of the next page, and `full` says that older entries have been dropped. */
export async function listActivity(
  { store }: Context,
  grantId: string,
  kind: ActivityKind,
  { limit, before = Number.POSITIVE_INFINITY }: { limit: number; before?: number },
): Promise<{ rows: Activity[]; older?: number; full: boolean }> {
  const all = (log: string) => callStore(() => store.list(logOf(grantId, log), { limit: KEPT[kind] }));
  const [entries, later] = await Promise.all([all(kind), kind === 'logins' ? [] : all(outcomesOf(kind))]);
  const outcomes = new Map<string | undefined, Outcome>();
  for (const { entry } of later) {
    const outcome = JSON.parse(entry) as Outcome;
    outcomes.set(outcome.id, { ...outcome, ...outcomes.get(outcome.id) });
  }
  const found = entries.filter(({ position }) => position < before);
  const page = found.slice(0, limit);
  return {
    rows: page
      .map(({ entry }) => JSON.parse(entry) as Activity)
      .map((row) => ({ ...row, ...outcomes.get(row.id) })),
    older: found.length > limit ? page.at(-1)?.position : undefined,
    full: entries.length >= KEPT[kind],
  };
}

export async function dropActivity({ store }: Context, grantId: string): Promise<void> {
  for (const kind of KINDS)
    for (const log of [kind, outcomesOf(kind)]) await callStore(() => store.drop(logOf(grantId, log)));
}
