import { cut, LIMITS } from '@trustedlogin-node/protocol';
import { csvHeader, csvRows, isoTime } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import { callStore } from '../stores/document.ts';

/** Two logs for each grant, so that a flood of requests cannot push out who logged in. */
const KEPT = { logins: 1000, requests: 10_000 };

export type ActivityKind = keyof typeof KEPT;

export interface Activity {
  at: number;
  name: string;
  address: string;
  userAgent?: string;
  method?: string;
  path?: string;
  status?: number;
}

const logOf = (grantId: string, kind: string) => `${grantId}:${kind}`;

export function recordActivity(
  { store }: Context,
  grantId: string,
  kind: ActivityKind,
  activity: Activity,
): Promise<void> {
  const entry = JSON.stringify(activity, (_, value) =>
    typeof value === 'string' ? cut(value, LIMITS.textLength) : value,
  );
  return callStore(() => store.append(logOf(grantId, kind), entry, KEPT[kind]));
}

/** Newest first. `older` is the `before` of the next page. */
export async function listActivity(
  { store }: Context,
  grantId: string,
  kind: ActivityKind,
  { limit, before }: { limit: number; before?: number },
): Promise<{ rows: Activity[]; older?: number }> {
  const found = await callStore(() => store.list(logOf(grantId, kind), { limit: limit + 1, before }));
  const page = found.slice(0, limit);
  return {
    rows: page.map(({ entry }) => JSON.parse(entry) as Activity),
    older: found.length > limit ? page.at(-1)?.position : undefined,
  };
}

export async function dropActivity({ store }: Context, grantId: string): Promise<void> {
  for (const kind of Object.keys(KEPT)) await callStore(() => store.drop(logOf(grantId, kind)));
}

/** Both logs as one file, oldest first. */
export async function activityCsv(context: Context, grantId: string): Promise<string> {
  const all = async (kind: ActivityKind) =>
    (await listActivity(context, grantId, kind, { limit: KEPT[kind] })).rows.reverse();
  const rows = [...(await all('logins')), ...(await all('requests'))]
    .sort((a, b) => a.at - b.at)
    .map((row) => [
      isoTime(row.at),
      row.method ? 'request' : 'login',
      row.name,
      row.address,
      row.method,
      row.path,
      row.status,
      row.userAgent,
    ]);
  return (
    csvHeader(['Time', 'Kind', 'Person', 'Address', 'Method', 'Path', 'Status', 'Browser']) + csvRows(rows)
  );
}
