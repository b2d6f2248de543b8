// What a host can do from its own code.
import { messageOf } from '@trustedlogin-node/protocol';
import type { Context } from './context.ts';
import { isRevocationUnsaved, revokeAccess } from './grants/end.ts';
import { eraseGrants } from './grants/erase.ts';
import type { UserId } from './host.ts';
import { clearEntries } from './panel/entry.ts';
import { accessStateOf, trailPageOf, trailQuery } from './panel/read-state.ts';
import { endSessionById } from './sessions/sessions.ts';
import type { AccessState, TrailPage, TrailQuery } from './state.ts';
import { inScope, isTenantId } from './tenant.ts';
import { keyOf } from './tenant-key.ts';

type TenantId = UserId | null | undefined;

/** Each takes a tenant's id, or nothing on a site without tenants. A failure is logged, and gives `null` or `false`. */
export interface Control {
  accessOf(tenantId?: TenantId): Promise<AccessState | null>;
  /** Also `null` for a grant that is not this tenant's. */
  trailOf(tenantId?: TenantId, query?: TrailQuery): Promise<TrailPage | null>;
  /** True once there is no access and that is stored. `by` is who the customer and the events are told did it. */
  revoke(tenantId?: TenantId, options?: { by?: string }): Promise<boolean>;
  /** False if that session was not open. */
  endSession(tenantId: TenantId, sessionId: string): Promise<boolean>;
  /** Revokes, and removes the tenant's grants and trails. After `false`, call it again or leave the rest to the sweep. */
  erase(tenantId?: TenantId): Promise<boolean>;
}

export const INERT_CONTROL: Control = {
  accessOf: async () => null,
  trailOf: async () => null,
  revoke: async () => false,
  endSession: async () => false,
  erase: async () => false,
};

export function controlOf(site: Context): Control {
  async function attempt<Result, Failed>(
    what: string,
    tenantId: TenantId,
    failed: Failed,
    work: (context: Context) => Promise<Result>,
  ) {
    try {
      if (tenantId !== undefined && tenantId !== null && !isTenantId(tenantId))
        throw new Error("That is not a tenant's id.");
      await site.ready();
      // Without this, a caller who forgot the id would be told that there is no access.
      if (!keyOf(tenantId) && site.host.hasTenants && (await site.ledger.readOrKnown()).grants.length === 0)
        throw new Error("This site has tenants, so give a tenant's id.");
      return await work(inScope(site, keyOf(tenantId)));
    } catch (error) {
      site.log.error(`${what} failed. ${messageOf(error)}`);
      return failed;
    }
  }
  const { t } = site.settings;

  return {
    accessOf: (tenantId) =>
      attempt('Reading the state of access', tenantId, null, async (context) =>
        accessStateOf(context, await context.ledger.read()),
      ),
    trailOf: (tenantId, query = {}) =>
      attempt(
        'Reading the trail',
        tenantId,
        null,
        async (context) =>
          (await trailPageOf(context, await context.ledger.read(), trailQuery.parse(query))) ?? null,
      ),
    revoke: (tenantId, options) =>
      attempt('Revoking', tenantId, false, async (context) => {
        await revokeAccess(context, String(options?.by ?? t('theSite')));
        return !isRevocationUnsaved(context);
      }),
    endSession: (tenantId, sessionId) =>
      attempt('Ending a session', tenantId, false, async (context) =>
        endSessionById(context, await context.ledger.readOrKnown(), sessionId),
      ),
    erase: (tenantId) =>
      attempt('Erasing', tenantId, false, async (context) => {
        const done = await eraseGrants(context, t('theSite'));
        await clearEntries(context);
        return done;
      }),
  };
}
