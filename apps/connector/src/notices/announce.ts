// Queues and sends the messages that tell a team of new grants.

import { HOUR_MS, isTenantUrl, MINUTE_MS, SECOND_MS, settleAll } from '@trustedlogin-node/protocol';
import { charge, claimTries, queueMail, type TeamJob } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import type { Team } from '../teams/store.ts';
import { findTeam } from '../teams/store.ts';
import { wordsFor } from './announcement-text.ts';
import { tellChat } from './chat.ts';
import { knownGrantOf, liveGrants } from './grants.ts';

/** Beyond this, grants are gathered into one message for each `DIGEST_MS`, since anyone can make them. */
const PROMPTLY = { name: 'announcements', max: 30, windowMs: HOUR_MS };
/** Counted first, so that one tenant cannot delay the others' announcements. */
const PROMPTLY_OF_TENANT = { name: 'announcements of a tenant', max: 3, windowMs: HOUR_MS };
const DIGEST_MS = 10 * MINUTE_MS;

type Row = Selectable<ConnectorTables['announcements']>;

export async function queueAnnouncements(
  connector: Connector,
  tx: Tx,
  team: Team,
  grantId: number,
  siteUrl: string,
): Promise<void> {
  const { accountId, slackUrl, announceTo } = team;
  const channels: Row['channel'][] = [];
  if (slackUrl) channels.push('slack');
  if (announceTo?.length && connector.settings.smtpUrl) channels.push('email');
  if (channels.length === 0) return;
  const now = connector.clock();
  const flooded =
    (isTenantUrl(siteUrl) && (await charge(connector, tx, PROMPTLY_OF_TENANT, `${accountId} ${siteUrl}`))) ||
    (await charge(connector, tx, PROMPTLY, String(accountId)));
  const dueAt = flooded ? now - (now % DIGEST_MS) + DIGEST_MS : now;
  await tx
    .insertInto('announcements')
    .values(channels.map((channel) => ({ accountId, grantId, channel, dueAt })))
    .execute();
}

async function announce(
  connector: Connector,
  team: Team,
  channel: Row['channel'],
  rows: Row[],
): Promise<void> {
  if (rows.length === 0) return;
  const ids = rows.map(({ id }) => id);
  const live = await liveGrants(connector)
    .selectAll()
    .where(
      'id',
      'in',
      rows.map(({ grantId }) => grantId),
    )
    .orderBy('id')
    .execute();
  const words =
    team.inbox && live.length > 0
      ? await wordsFor(
          connector,
          team,
          live.map((row) => knownGrantOf(connector, row)),
        )
      : undefined;
  const tries = Math.min(...rows.map((row) => row.tries));
  const began = connector.clock();
  const waitMs =
    words && channel === 'slack' && team.slackUrl
      ? await tellChat(connector, team, team.slackUrl, `${words.subject}:\n${words.text}`, tries)
      : undefined;
  await connector.db.write(async (tx) => {
    if (waitMs)
      return tx
        .updateTable('announcements')
        .set({ dueAt: began + waitMs })
        .where('id', 'in', ids)
        .execute();
    for (const to of (channel === 'email' && team.announceTo) || [])
      if (words) await queueMail(connector, tx, { kind: 'news', to, ...words });
    return tx.deleteFrom('announcements').where('id', 'in', ids).execute();
  });
}

/** All that is due for one team and channel goes as one message, so a run each second is within Slack's rate. */
export const announcementsJob = (connector: Connector): TeamJob => ({
  name: 'announcements',
  everyMs: SECOND_MS,
  async teams() {
    const rows = await connector.db.read
      .selectFrom('announcements')
      .select('accountId')
      .distinct()
      .where('dueAt', '<=', connector.clock())
      .execute();
    return rows.map(({ accountId }) => accountId);
  },
  async runFor(accountId) {
    const team = await findTeam(connector, accountId);
    if (!team) return false;
    const rows = await claimTries(connector, 'announcements', 5000, { accountId });
    await settleAll(
      (['slack', 'email'] as const).map((channel) =>
        announce(
          connector,
          team,
          channel,
          rows.filter((row) => row.channel === channel),
        ),
      ),
    );
    return false;
  },
});
