import { cut, oneLine } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { CLOSED_EARLY } from '../host.ts';
import type { ActivityKind } from './log.ts';
import { KEPT, listActivity } from './log.ts';

const MOST_LINES = 10;

/** What support did under a grant, as plain text. The host's own words for a change come first. */
export async function summaryOf(context: Context, grantId: string): Promise<string> {
  const { t } = context.settings;
  const allowed = async (kind: ActivityKind) =>
    (await listActivity(context, grantId, kind))
      // A request whose connection closed early may still have run.
      .filter(({ refused, status = 0 }) => !refused && (status < 400 || status === CLOSED_EARLY))
      .reverse();
  const [logins, changes, requests] = await Promise.all([
    allowed('logins'),
    allowed('changes'),
    listActivity(context, grantId, 'requests'),
  ]);
  if (logins.length === 0) return t('noLogins');

  const named = changes.flatMap(({ action }) => action ?? []);
  const others = changes.flatMap(({ action, method, path }) =>
    action || !method ? [] : `${method} ${path}`,
  );
  const lines = [...new Set([...named, ...others])].map((line) => cut(oneLine(line), 200));
  const more = lines.length > MOST_LINES ? [t('summaryMore', { count: lines.length - MOST_LINES })] : [];
  const made = requests.filter(({ part }) => !part).length;
  const counts = t('summary', {
    logins: logins.length,
    names: [...new Set(logins.map(({ name }) => oneLine(name)))],
    requests: requests.length < KEPT.requests ? made : `${made}+`,
    changes: changes.length,
  });
  return [counts, ...[...lines.slice(0, MOST_LINES), ...more].map((line) => `- ${line}`)].join('\n');
}
