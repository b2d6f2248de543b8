import { withQuery } from '@trustedlogin-node/protocol';
import { Card, Hint, Link, Nav, Pager, Row, Table, Time } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import type { Grant } from '../grants/ledger.ts';
import { type Activity, type ActivityKind, KEPT, KINDS } from './log.ts';

const EMPTY = { logins: 'noLogins', changes: 'noChanges', requests: 'noRequests' } as const;

export function ActivityView(props: {
  settings: Settings;
  grant: Grant;
  kind: ActivityKind;
  rows: Activity[];
  paged: boolean;
  full: boolean;
  older?: number;
}) {
  const { grant, kind, rows, older } = props;
  const { t } = props.settings;
  const link = (shown: ActivityKind, before?: number) =>
    withQuery('/activity', { grant: grant.id, kind: shown, before });
  const tabs = KINDS.map((each) => ({
    to: link(each),
    label: t(each),
    current: each === kind,
  }));
  const logins = kind === 'logins';

  return (
    <>
      <div class="tl-row tl-spread">
        <div>
          <h1>{t('history')}</h1>
          <Hint>
            {t('grantedBy')} {grant.grantedBy.name}, <Time at={grant.createdAt} />
          </Hint>
        </div>
        <Row>
          <Link to="" button="plain">
            {t('title')}
          </Link>
          <Link to={withQuery('/activity.csv', { grant: grant.id })} button="plain">
            {t('download')}
          </Link>
        </Row>
      </div>
      <Nav tabs label={t('activity')} items={tabs} />
      <Card>
        <Table
          columns={[
            t('when'),
            t('who'),
            ...(logins ? [t('from'), t('browser')] : [t('request'), t('status')]),
          ]}
          rows={rows.map((row) => [
            <Time at={row.at} />,
            logins && !row.vouched ? (
              <span class="tl-starred" aria-describedby="tl-not-vouched">
                {row.name}
              </span>
            ) : (
              row.name
            ),
            ...(logins
              ? [row.address, row.userAgent]
              : [<code>{`${row.method} ${row.path}`}</code>, row.status ?? t('noAnswer')]),
          ])}
          empty={t(EMPTY[kind])}
        />
        {logins && rows.some(({ vouched }) => !vouched) && (
          <p class="tl-hint" id="tl-not-vouched">
            * {t('notVouched')}
          </p>
        )}
        {props.full && (
          <Hint>{t('logFull', { count: KEPT[kind].toLocaleString(props.settings.locale) })}</Hint>
        )}
        <Pager
          newest={props.paged ? link(kind) : undefined}
          older={older === undefined ? undefined : link(kind, older)}
          labels={[t('newest'), t('older')]}
        />
      </Card>
    </>
  );
}
