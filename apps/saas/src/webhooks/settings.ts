import { generateSigningSecret, requireCallable, type SignedTarget } from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { changeTeam } from '../teams/store.ts';

const contextOf = SAAS_TABLES.teams.encrypted.webhook;

/** `gone` once the receiver has answered 410, until the webhook is saved again. */
type Webhook = SignedTarget & { gone?: boolean };

/** The URL is encrypted too: many receivers keep a token in it. */
export const webhookOf = ({ masterKey }: Saas, team: Team): Webhook | undefined =>
  team.webhook ? (JSON.parse(masterKey.decrypt(contextOf(team), team.webhook)) as Webhook) : undefined;

/** With no URL, turns the webhook off. The secret stays when only the URL changes, unless `newSecret` is set. */
export async function setWebhook(
  saas: Saas,
  team: Team,
  { url, newSecret }: { url?: string; newSecret?: boolean },
  by: Actor,
): Promise<void> {
  if (url) requireCallable(saas, url, 'url');
  const secret = (newSecret ? undefined : webhookOf(saas, team)?.secret) ?? generateSigningSecret();
  const webhook = url ? saas.masterKey.encrypt(contextOf(team), JSON.stringify({ url, secret })) : null;
  await changeTeam(
    saas,
    team,
    { webhook },
    { type: 'team.changed', detail: `Webhook: ${url ? new URL(url).host : 'off'}`, ...by },
  );
}

/** Keeps the URL and the secret, so that saving turns it on again. */
export async function stopWebhook(saas: Saas, tx: Tx, team: Team): Promise<void> {
  const webhook = saas.masterKey.encrypt(
    contextOf(team),
    JSON.stringify({ ...webhookOf(saas, team), gone: true }),
  );
  const update = tx
    .updateTable('teams')
    .set({ webhook })
    .where('id', '=', team.id)
    .where('webhook', '=', team.webhook);
  if ((await update.executeTakeFirstOrThrow()).numUpdatedRows === 1n)
    await recordEvent(saas, tx, team, {
      type: 'team.changed',
      actor: 'automatic',
      detail: 'Webhook: stopped, as its receiver answered 410',
    });
}

/** The URL that customers' sites are told to post their own webhooks to. */
export async function setClientWebhook(
  saas: Saas,
  team: Team,
  url: string | undefined,
  by: Actor,
): Promise<void> {
  if (url) requireCallable(saas, url, 'url');
  const detail = `Webhook for clients: ${url ? new URL(url).host : 'off'}`;
  await changeTeam(
    saas,
    team,
    { clientWebhookUrl: url ?? (team.clientWebhookUrl === null ? null : '') },
    { type: 'team.changed', detail, ...by },
  );
}
