import { csvHeaders } from '@trustedlogin-node/ui';
import { activityCsv } from '../activity/csv.ts';
import { pageOf } from '../activity/fold.ts';
import { KEPT, KINDS, listActivity } from '../activity/log.ts';
import { reworded } from '../languages/speak.ts';
import { history } from '../ledger/ledger.ts';
import { messagePage, page } from '../web/pages.tsx';
import { type AdminExchange, forAdmins } from './access.ts';
import { ActivityView } from './activity-page.tsx';

const PAGE_SIZE = 50;

const grantOf = ({ context, ledger, params }: AdminExchange) =>
  history(context, ledger).find(({ id }) => id === params.get('grant'));

export const showActivity = forAdmins(async (exchange) => {
  const { context, params } = exchange;
  const { settings } = context;
  const grant = grantOf(exchange);
  if (!grant) return messagePage(settings, 404, 'history', 'noSuchGrant');
  const kind = KINDS.find((each) => each === params.get('kind')) ?? 'logins';
  const position = params.get('before') ?? '';
  const before = /^\d{1,15}$/.test(position) ? Number(position) : undefined;
  const all = await listActivity(context, grant.id, kind);
  const shown = pageOf(all, PAGE_SIZE, before);
  const rows = shown.rows.map((row) => ({ ...row, action: row.action && reworded(context, row.action) }));
  const found = { ...shown, rows, full: all.length >= KEPT[kind] };
  return page(settings, {
    title: settings.t('history'),
    wide: true,
    content: <ActivityView {...{ settings, grant, kind, ...found }} paged={before !== undefined} />,
  });
});

export const downloadActivity = forAdmins(async (exchange) => {
  const { context } = exchange;
  const grant = grantOf(exchange);
  if (!grant) return messagePage(context.settings, 404, 'history', 'noSuchGrant');
  return new Response(await activityCsv(context, grant.id), { headers: csvHeaders('support-activity') });
});
