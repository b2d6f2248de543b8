import { csvHeader, csvRows, isoTime } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import { type ActivityKind, lineOf, listActivity } from './log.ts';

const TITLES = [
  'Time',
  'Kind',
  'Person',
  'Address',
  'Method',
  'Path',
  'Status',
  'Browser',
  'Named by',
  'Reason',
  'Action',
  'Refused',
  'Decided by',
];

/** Every log as one file, oldest first. */
export async function activityCsv(context: Context, grantId: string): Promise<string> {
  const all = async (kind: ActivityKind) => (await listActivity(context, grantId, kind)).reverse();
  const requests = await all('requests');
  const listed = new Set(requests.map(({ id }) => id));
  const olderChanges = (await all('changes')).filter(({ id }) => !listed.has(id));
  const rows = [...(await all('logins')), ...olderChanges, ...requests]
    .sort((a, b) => a.at - b.at)
    .map((row) => [
      isoTime(row.at),
      lineOf(row).kind,
      row.name,
      row.address,
      row.method,
      row.path,
      row.status,
      row.userAgent,
      row.method || row.part ? undefined : row.vouched ? 'vendor' : 'login service',
      row.reason,
      row.action,
      row.refused ? 'yes' : undefined,
      row.decidedBy,
    ]);
  return csvHeader(TITLES) + csvRows(rows);
}
