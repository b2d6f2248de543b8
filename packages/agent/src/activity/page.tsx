import { withQuery } from '@trustedlogin-node/protocol';
import { Card, Hint, Link, Nav, Pager, Row, Table, Time } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import type { Grant } from '../grants/ledger.ts';
import type { Activity, ActivityKind } from './log.ts';

export function ActivityView(props: {
  settings: Settings;
  grant: Grant;
  kind: ActivityKind;
  rows: Activity[];
  paged: boolean;
  older?: number;
}) {
  const { grant, kind, rows, older } = props;
  const { t } = props.settings;
  const link = (shown: ActivityKind, before?: number) =>
    withQuery('/activity', { grant: grant.id, kind: shown, before });
  const tabs = (['logins', 'requests'] as const).map((each) => ({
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
            row.name,
            ...(logins
              ? [row.address, row.userAgent]
              : [<code>{`${row.method} ${row.path}`}</code>, row.status]),
          ])}
          empty={t(logins ? 'noLogins' : 'noRequests')}
        />
        <Pager
          newest={props.paged ? link(kind) : undefined}
          older={older === undefined ? undefined : link(kind, older)}
          labels={[t('newest'), t('older')]}
        />
      </Card>
    </>
  );
}
