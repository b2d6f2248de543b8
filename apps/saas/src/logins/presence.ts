// Who is logged in under a grant, as its site says each time that it asks about its sessions.

import type { GrantStatus } from '@trustedlogin-node/protocol';
import { cut, expiryInSeconds, MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import type { Saas } from '../core/saas.ts';
import type { SaasTables } from '../core/tables.ts';
import { isProved, type Team } from '../core/team.ts';
import { endingOf } from '../grants/store.ts';

/** How long a site's report counts. Sites report every 15 seconds, so this survives one unstored and one lost report. */
const BELIEVED_MS = MINUTE_MS;
const RENEW_MS = 20 * SECOND_MS;
const MOST_NAMES = 10;

type Stored = Pick<Selectable<SaasTables['grants']>, 'id' | 'present' | 'presentAt'>;

/** Writes only if the names have changed or `RENEW_MS` has passed. A failure is ignored: ending sessions matters more. */
export async function notePresence(
  { db, clock }: Saas,
  grant: Stored,
  sessions: { name: string }[],
): Promise<void> {
  const names = [...new Set(sessions.map(({ name }) => cut(name, 100)))].slice(0, MOST_NAMES);
  const now = { present: JSON.stringify(names), presentAt: clock() };
  if (now.present === grant.present && now.presentAt - grant.presentAt < RENEW_MS) return;
  await db
    .write((tx) => tx.updateTable('grants').set(now).where('id', '=', grant.id).execute())
    .catch(() => {});
}

export async function statusOfGrants(
  { db, clock }: Saas,
  team: Team,
  secretIds: string[],
): Promise<GrantStatus[]> {
  if (secretIds.length === 0) return [];
  const rows = await db.read
    .selectFrom('grants')
    .select([
      'teamId',
      'secretId',
      'siteUrl',
      'state',
      'expiresAt',
      'used',
      'hostKeyEra',
      'present',
      'presentAt',
    ])
    .where('secretId', 'in', secretIds)
    .execute();
  return rows
    .filter((grant) => grant.teamId === team.id && !endingOf(grant, clock()))
    .map(({ secretId, siteUrl, expiresAt, present, presentAt, ...grant }) => ({
      secretId,
      siteUrl,
      expiresAt: expiryInSeconds(expiresAt),
      present: present && clock() - presentAt < BELIEVED_MS ? (JSON.parse(present) as string[]) : [],
      proved: isProved(team, grant),
    }));
}
