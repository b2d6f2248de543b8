import {
  containsText,
  type Page,
  type PageRequest,
  searchWindow,
  type User,
} from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../connector.ts';
import { LoginFailure } from '../logins/failures.ts';
import type { Destination } from '../logins/open.ts';
import { isAdmin } from '../people/roles.ts';
import type { ConnectorTables } from '../tables.ts';
import { type Team, teamsOf, teamsServedBy } from '../teams/store.ts';

export type Activity = Selectable<ConnectorTables['activity']>;

type Notes = Pick<Destination, 'message' | 'diagnostics'>;

const CONTEXT = 'activity notes';

/** Before the hand-off is shown: a login that cannot be recorded does not happen. */
export async function recordActivity(
  { db, clock, masterKey }: Connector,
  user: User,
  team: Team,
  destination: Destination,
): Promise<void> {
  const { siteUrl, reference, message, diagnostics } = destination;
  const notes = masterKey.encrypt(CONTEXT, JSON.stringify({ message, diagnostics }));
  const row = {
    at: clock(),
    userName: user.name,
    userEmail: user.email,
    accountId: team.accountId,
    teamName: team.name,
    siteUrl,
    reference,
    notes,
  };
  await db.write(async (tx) => {
    // They may have been removed while the envelope was on its way, too early for that to void its ticket.
    if (!(await teamsServedBy(tx, user.id)).includes(team.accountId)) throw new LoginFailure('no_team');
    await tx.insertInto('activity').values(row).execute();
  });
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
        query.where(containsText(['userName', 'userEmail', 'teamName', 'siteUrl', 'reference'], text)),
      )
      .execute(),
  );
}
