// Telling a team of new grants. A message names the site, tenant and reference, and links to the inbox: no key.

import type { Reply } from '@trustedlogin-node/protocol';
import {
  askedWaitMs,
  cut,
  HOUR_MS,
  isTenantUrl,
  MINUTE_MS,
  messageOf,
  oneLine,
  SECOND_MS,
  send,
  settleAll,
  shownHost,
  withQuery,
} from '@trustedlogin-node/protocol';
import { charge, claimTries, queueMail, type TeamJob } from '@trustedlogin-node/service';
import type { Selectable } from 'kysely';
import type { Connector } from '../core/connector.ts';
import type { ConnectorTables, Tx } from '../core/tables.ts';
import type { Team } from '../teams/store.ts';
import { findTeam } from '../teams/store.ts';
import type { KnownGrant } from './grants.ts';
import { HOST_LENGTH, knownGrantOf, liveGrants } from './grants.ts';
import { statusesOf } from './statuses.ts';

/** Beyond this, grants are gathered into one message for each `DIGEST_MS`, since anyone can make them. */
const PROMPTLY = { name: 'announcements', max: 30, windowMs: HOUR_MS };
/** Counted first, so that one tenant cannot delay the others' announcements. */
const PROMPTLY_OF_TENANT = { name: 'announcements of a tenant', max: 3, windowMs: HOUR_MS };
const DIGEST_MS = 10 * MINUTE_MS;
const MOST_NAMED = 10;
/** The waits after each failure. */
const RETRY_MS = [2, 10, 30, 120, 600, 1800, 7200].map((seconds) => seconds * SECOND_MS);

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

/**
 * Keeps a stranger's text from becoming a link or a mention. Chat and mail programs share no way to escape it, so
 * only plain characters stay, and a dot or colon that could be part of an address is put in brackets.
 */
export const inert = (text: string): string =>
  oneLine(text.replace(/[^\p{L}\p{N}\p{M}#&'’,+.:-]+/gu, ' ')).replace(/[.:](?=\S)/g, '[$&]');

const UNPROVED = 'anyone can make a grant for any address.';

/** A stranger cannot fake "(proved)", since `inert` drops parentheses. */
const lineOf = ({ siteUrl, tenant, reference }: KnownGrant, proved: boolean): string =>
  [
    inert(cut(shownHost(siteUrl), HOST_LENGTH)),
    tenant && `tenant ${inert(tenant)}`,
    reference && `reference ${inert(reference)}`,
  ]
    .filter(Boolean)
    .join(', ') + (proved ? ' (proved)' : '');

/** A grant is unproved unless the SaaS says otherwise in time. */
async function wordsFor(
  connector: Connector,
  team: Team,
  grants: KnownGrant[],
): Promise<{ subject: string; text: string }> {
  const [only] = grants.length === 1 ? grants : [];
  const named = grants.slice(0, MOST_NAMED);
  const statuses = await statusesOf(connector, [team], named);
  const proved = named.filter(({ secretId }) => statuses.get(secretId)?.proved);
  const lines = named.map((grant) => lineOf(grant, proved.includes(grant)));
  const doubt =
    proved.length < named.length ? [`Unproved${proved.length > 0 ? ' unless marked' : ''}: ${UNPROVED}`] : [];
  const more = grants.length > MOST_NAMED ? [`and ${grants.length - MOST_NAMED} more`] : [];
  const link = withQuery(`${connector.settings.publicUrl}/inbox`, { grant: only?.grantHash });
  return {
    subject: `${only ? 'A site has' : `${grants.length} sites have`} granted access to ${inert(team.name)}`,
    text: [...lines, ...more, '', ...doubt, link].join('\n'),
  };
}

/** Only `text`, which Slack and Google Chat both take: the latter refuses any field that it does not know. */
export const postToChat = ({ settings }: Connector, url: string, text: string): Promise<Reply> =>
  send({
    service: 'The chat service',
    url,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text }),
    timeoutMs: 5000,
    maxBytes: 64 * 1024,
    publicOnly: !settings.allowPrivateNetwork,
  });

/** Gives how long to wait before another try, if one is worth it. */
async function tellChat(
  connector: Connector,
  team: Team,
  url: string,
  text: string,
  tries: number,
): Promise<number | undefined> {
  const reply = await postToChat(connector, url, text).catch(messageOf);
  const { status = 0, headers } = typeof reply === 'string' ? {} : reply;
  const problem = typeof reply === 'string' ? reply : status >= 300 && `It answered HTTP ${status}.`;
  connector.warnings.set(
    `slack ${team.accountId}`,
    problem ? `New grants of ${team.name} are not reaching its chat. ${problem}` : undefined,
  );
  const plannedMs = status === 0 || status === 429 || status >= 500 ? RETRY_MS[tries - 1] : undefined;
  return plannedMs && Math.max(plannedMs, askedWaitMs(headers?.['retry-after'], connector.clock()));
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
