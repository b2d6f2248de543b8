import type { EventRow } from '../core/tables.ts';
import type { Team } from '../core/team.ts';

/** Whether an event names a site on no more than its caller's word. */
export const isUnproved = ({ siteUrl, proved }: Pick<EventRow, 'siteUrl' | 'proved'>): boolean =>
  siteUrl !== '' && !proved;

/** What a webhook and `saas audit --json` both say of an event, beside its id, time and type. */
export function factsOf({ accountId }: Team, event: Omit<EventRow, 'shipAt'>) {
  const { secretId, siteUrl, actor, address, detail } = event;
  return { accountId, secretId, siteUrl, actor, address, detail, unproved: isUnproved(event) };
}
