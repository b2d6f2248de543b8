import { isoTime } from '@trustedlogin-node/ui';
import * as z from 'zod';
import { KINDS, lineOf, listActivity } from '../activity/log.ts';
import type { Context } from '../context.ts';
import { type Grant, history, isInForce, type Ledger, openSessions, shortIdOf } from '../ledger/ledger.ts';
import { lockedUntil } from '../lockdown.ts';
import { requestsIn } from '../sessions/approvals.ts';
import type { AccessState, GrantState, TrailPage, TrailQuery } from '../state.ts';

const timeOrNull = (at: number | null | undefined) => (typeof at === 'number' ? isoTime(at) : null);

const grantStateOf = (grant: Grant, now: number): GrantState => ({
  id: grant.id,
  state: isInForce(grant, now) ? 'active' : grant.state === 'revoked' ? 'revoked' : 'expired',
  grantedAt: isoTime(grant.createdAt),
  grantedBy: { ...grant.grantedBy },
  expiresAt: timeOrNull(grant.expiresAt),
  role: grant.role,
  capabilities: [...grant.capabilities],
  readOnly: grant.readOnly,
  approval: grant.approval,
  reference: grant.reference,
});

export async function accessStateOf(context: Context, ledger: Ledger): Promise<AccessState> {
  const grants = history(context, ledger).map((grant) => grantStateOf(grant, context.clock()));
  return {
    grant: grants.find(({ state }) => state === 'active') ?? null,
    history: grants,
    sessions: openSessions(context, ledger).map((session) => {
      const { name, reason, address, startedAt } = session;
      return { id: shortIdOf(session), name, reason, address, startedAt: timeOrNull(startedAt) ?? undefined };
    }),
    requests: requestsIn(context, ledger)
      .filter(({ denied }) => !denied)
      .map((request) => {
        const { name, vouched = false, reason, address, userAgent, approvedBy } = request;
        const lapsesAt = isoTime(request.until);
        return { id: shortIdOf(request), name, vouched, reason, address, userAgent, approvedBy, lapsesAt };
      }),
    lockedUntil: timeOrNull(await lockedUntil(context)),
  };
}

export const trailQuery = z.strictObject({
  grantId: z.string().optional(),
  kind: z.enum(KINDS).default('requests'),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  before: z.coerce.number().default(Number.MAX_SAFE_INTEGER),
} satisfies Record<keyof TrailQuery, z.ZodType>);

/** Nothing if the query names a grant that is not this ledger's. */
export async function trailPageOf(
  context: Context,
  ledger: Ledger,
  { grantId, kind, limit, before }: z.infer<typeof trailQuery>,
): Promise<TrailPage | undefined> {
  const grant = history(context, ledger).find(({ id }) => grantId === undefined || id === grantId);
  if (!grant) return grantId === undefined ? { lines: [], older: null } : undefined;
  const rows = (await listActivity(context, grant.id, kind)).filter(({ position }) => position < before);
  return {
    lines: rows.slice(0, limit).map(lineOf),
    older: rows.length > limit ? Number(rows[limit - 1]?.position) : null,
  };
}
