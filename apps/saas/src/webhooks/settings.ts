import { generateSigningSecret, requireCallable, type SignedTarget } from '@trustedlogin-node/service';
import type { Actor } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';
import { changeTeam } from '../teams/store.ts';

const contextOf = (team: Team) => `webhook ${team.id}`;

/** The URL is encrypted too: many receivers keep a token in it. */
export const webhookOf = ({ masterKey }: Saas, team: Team): SignedTarget | undefined =>
  team.webhook ? (JSON.parse(masterKey.decrypt(contextOf(team), team.webhook)) as SignedTarget) : undefined;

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

/** The URL that customers' sites are told to post their own webhooks to. */
export async function setClientWebhook(
  saas: Saas,
  team: Team,
  url: string | undefined,
  by: Actor,
): Promise<void> {
  if (url) requireCallable(saas, url, 'url');
  const detail = `Webhook for clients: ${url ? new URL(url).host : 'off'}`;
  await changeTeam(saas, team, { clientWebhookUrl: url ?? null }, { type: 'team.changed', detail, ...by });
}
