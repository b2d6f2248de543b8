import type { Reply } from '@trustedlogin-node/protocol';
import { askedWaitMs, messageOf, SECOND_MS, send } from '@trustedlogin-node/protocol';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';

/** The waits after each failure. */
const RETRY_MS = [2, 10, 30, 120, 600, 1800, 7200].map((seconds) => seconds * SECOND_MS);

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
export async function tellChat(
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
