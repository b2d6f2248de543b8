import { withQuery } from '@trustedlogin-node/protocol';
import {
  Badge,
  Card,
  Code,
  Hint,
  isolated,
  isoTime,
  Link,
  Nav,
  Pager,
  Row,
  Table,
  Time,
} from '@trustedlogin-node/ui';
import { type Activity, type ActivityKind, KEPT, KINDS } from '../activity/log.ts';
import type { Settings } from '../config/settings.ts';
import type { Translate } from '../config/texts.ts';
import type { Grant } from '../ledger/ledger.ts';
import { deviceInWords } from './device.ts';

const EMPTY = { logins: 'noLogins', changes: 'noChanges', requests: 'noRequests' } as const;

const loginCells = (t: Translate, { address, userAgent, reason, decidedBy, refused }: Activity) => [
  isolated(address),
  userAgent && deviceInWords(t, userAgent),
  (reason || decidedBy) && (
    <>
      {isolated(reason) || t('noReason')}{' '}
      {decidedBy && (
        <Badge tone={refused ? 'bad' : 'good'}>
          {t(refused ? 'deniedBy' : 'approvedBy', { name: decidedBy })}
        </Badge>
      )}
    </>
  ),
];

function requestCells(t: Translate, { action, method, path, status, refused, part }: Activity) {
  const line = method && <code class={action && 'tl-path'}>{`${method} ${path}`}</code>;
  return [
    action ? (
      <>
        {isolated(action)} {line}
      </>
    ) : (
      line
    ),
    refused ? t('refused') : (status ?? (part ? undefined : t('noAnswer'))),
  ];
}

/** Any browser can claim to be prefetching, so those paths stay in sight. */
function Noise({ t, rows }: { t: Translate; rows: Activity[] }) {
  const prefetched = [
    ...new Set(rows.filter((row) => row.prefetch && !row.static).map(({ path = '' }) => path)),
  ];
  return (
    <>
      {prefetched.length > 0 && <Hint>{t('prefetched', { paths: prefetched })}</Hint>}
      <details>
        <summary>{t('folded', { count: rows.length })}</summary>
        <Code>
          {rows
            .map(({ at, name, path, status }) => `${isoTime(at)}  ${name}  GET ${path}  ${status}`)
            .join('\n')}
        </Code>
      </details>
    </>
  );
}

export function ActivityView(props: {
  settings: Settings;
  grant: Grant;
  kind: ActivityKind;
  rows: Activity[];
  folded: Activity[];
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
            {grant.tenant && <>{isolated(grant.tenant.name)} · </>}
            {t.rich('grantedByWhen', { name: grant.grantedBy.name, when: <Time at={grant.createdAt} /> })}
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
            ...(logins ? [t('from'), t('browser'), t('reason')] : [t('request'), t('status')]),
          ]}
          rows={rows.map((row) => [
            <Time at={row.at} />,
            logins && !row.vouched ? (
              <span class="tl-starred" aria-describedby="tl-not-vouched">
                {isolated(row.name)}
              </span>
            ) : (
              isolated(row.name)
            ),
            ...(logins ? loginCells(t, row) : requestCells(t, row)),
          ])}
          empty={t(EMPTY[kind])}
        />
        {props.folded.length > 0 && <Noise t={t} rows={props.folded} />}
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
