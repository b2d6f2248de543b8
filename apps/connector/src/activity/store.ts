import { MINUTE_MS } from '@trustedlogin-node/protocol';
import {
  actAs,
  containsText,
  type Page,
  type PageRequest,
  searchWindow,
  type User,
} from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import { toServe } from '../core/rights.ts';
import { isAdmin } from '../core/roles.ts';
import type { ConnectorTables } from '../core/tables.ts';
import { CONNECTOR_TABLES } from '../core/tables.ts';
import { type Team, teamsOf } from '../teams/store.ts';
import type { Notes } from './notes.tsx';

export type Activity = Selectable<ConnectorTables['activity']>;

const CONTEXT = CONNECTOR_TABLES.activity.encrypted.notes();

/** Before the hand-off is shown: a login that cannot be recorded does not happen. */
export async function recordActivity(
  connector: Connector,
  user: User,
  team: Team,
  destination: Notes & { siteUrl: string; tenant: string; reference: string; reason: string },
): Promise<void> {
  const { clock, masterKey } = connector;
  const { siteUrl, tenant, reference, reason, message, diagnostics } = destination;
  const notes = masterKey.encrypt(CONTEXT, JSON.stringify({ message, diagnostics }));
  const row = {
    at: clock(),
    userName: user.name,
    userEmail: user.email,
    accountId: team.accountId,
    teamName: team.name,
    siteUrl,
    tenant,
    reference,
    reason,
    notes,
  };
  // Checked again: they may have lost the team during the fetch, and that end order came too soon to cancel its
  // ticket.
  await actAs(connector, { user, needs: toServe(team.accountId) }, (tx) =>
    tx.insertInto('activity').values(row).execute(),
  );
}

export async function hasJustOpened({ db, clock }: Connector, user: User, siteUrl: string): Promise<boolean> {
  const row = await db.read
    .selectFrom('activity')
    .select('id')
    .where('at', '>', clock() - 10 * MINUTE_MS)
    .where('userEmail', '=', user.email)
    .where('siteUrl', '=', siteUrl)
    .limit(1)
    .executeTakeFirst();
  return row !== undefined;
}

export const notesOf = ({ masterKey }: Connector, { notes }: Activity): Notes =>
  JSON.parse(masterKey.decrypt(CONTEXT, notes)) as Notes;

/** An admin sees everything; anyone else sees their own teams. */
export async function listActivity(
  connector: Connector,
  user: User,
  text: string,
  page: PageRequest,
): Promise<Page<Activity>> {
  const own = isAdmin(user) ? undefined : (await teamsOf(connector, user)).map(({ accountId }) => accountId);
  if (own?.length === 0) return { rows: [] };
  return searchWindow(connector.db.read.selectFrom('activity'), page, Boolean(text || own), (window) =>
    window
      .selectAll()
      .$if(own !== undefined, (query) => query.where('accountId', 'in', own ?? []))
      .$if(text !== '', (query) =>
        query.where(
          containsText(
            ['userName', 'userEmail', 'teamName', 'siteUrl', 'tenant', 'reference', 'reason'],
            text,
          ),
        ),
      )
      .execute(),
  );
}
