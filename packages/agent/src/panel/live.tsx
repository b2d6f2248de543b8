// The parts of the grant page while access stands.

import { oneLine, timeLeft } from '@trustedlogin-node/protocol';
import {
  Button,
  Card,
  Copyable,
  Facts,
  Folded,
  Form,
  Hint,
  isolated,
  Notice,
  Row,
  Select,
  Time,
} from '@trustedlogin-node/ui';
import { durationOptions } from '../grants/durations.ts';
import type { Grant, LoginRequest } from '../ledger/ledger.ts';
import { shortIdOf } from '../ledger/ledger.ts';
import { deviceInWords } from './device.ts';
import type { PanelModel } from './model.ts';
import { Guarantees, RoleInBrief, RoleInFull } from './rights.tsx';

export function LiveGrant({
  settings,
  carried,
  accessKey,
  now,
  grant,
  tenant,
}: PanelModel & { grant: Grant }) {
  const { t, locale } = settings;
  const { expiresAt } = grant;
  const ends = expiresAt !== null && (
    <>
      <Time at={expiresAt} /> ({timeLeft(expiresAt, now, locale)})
    </>
  );
  const what = (
    <>
      <RoleInBrief settings={settings} role={grant} />
      {grant.readOnly && (
        <p>
          <strong>{t('readOnlyOn')}</strong> {t('readOnlyHint')}
        </p>
      )}
      {grant.approval && <p>{t('approvalOn')}</p>}
    </>
  );
  return (
    <>
      {accessKey ? (
        <Copyable
          id={`tl-access-key-${settings.namespace}`}
          label={t('accessKey')}
          value={accessKey}
          labels={[t('copy'), t('copied')]}
        />
      ) : (
        <Notice tone="warn">{t('accessKeyLost')}</Notice>
      )}
      <Facts
        items={[
          [t('tenant'), isolated(tenant?.name)],
          [t('what'), what],
          [t('ends'), ends || t('noEnd')],
          [t('reference'), isolated(grant.reference)],
        ]}
      />
      {ends && accessKey && (
        <Folded summary={t('moreTime')}>
          <Form action="/extend" hidden={{ ...carried, grant: grant.id }}>
            <div class="tl-inline">
              <Select name="hours" label={t('extendTo')} options={durationOptions(settings)} />
              <Button look="plain">{t('extend')}</Button>
            </div>
          </Form>
        </Folded>
      )}
      <details>
        <summary>{t('details')}</summary>
        <Facts
          items={[
            [t('grantedBy'), isolated(grant.grantedBy.name)],
            [t('rights'), <RoleInFull settings={settings} role={grant} />],
            [t('enforced'), <Guarantees settings={settings} idleMinutes={grant.idleMinutes} />],
          ]}
        />
      </details>
      <Form action="/revoke" hidden={carried} announce="revoking">
        <Button look="danger">{t('revoke')}</Button>
      </Form>
    </>
  );
}

export function WaitingLogin({
  settings: { t, locale },
  carried,
  now,
  request,
}: PanelModel & { request: LoginRequest }) {
  const hidden = { ...carried, request: shortIdOf(request) };
  return (
    <section class="tl-card tl-urgent">
      <h2>{t('requestHeading', { name: oneLine(request.name) })}</h2>
      {!request.vouched && <Hint>{t('notVouched')}</Hint>}
      <Facts
        items={[
          [t('reason'), isolated(request.reason) ?? t('noReason')],
          [t('from'), isolated(request.address) || t('noAnswer')],
          [t('browser'), deviceInWords(t, request.userAgent)],
          [t('lapses'), timeLeft(request.until, now, locale)],
        ]}
      />
      <Row>
        <Form action="/approve" hidden={hidden}>
          <Button>{t('approve')}</Button>
        </Form>
        <Form action="/deny" hidden={hidden}>
          <Button look="danger">{t('deny')}</Button>
        </Form>
        <Hint>{t('approveHint')}</Hint>
      </Row>
    </section>
  );
}

export const UnusedApprovals = ({ settings: { t, locale }, carried, now, approvals }: PanelModel) => (
  <Card title={t('unusedHeading')}>
    <ul class="tl-items">
      {approvals.map((request) => (
        <li key={request.tokenHash} class="tl-row tl-spread">
          <div>
            <strong>{isolated(request.name)}</strong> {isolated(request.reason)}
            <Hint>
              {t('unusedHint', {
                name: request.approvedBy ?? '',
                when: timeLeft(request.until, now, locale),
              })}
            </Hint>
          </div>
          <Form action="/withdraw" hidden={{ ...carried, request: shortIdOf(request) }}>
            <Button look="plain">{t('withdraw')}</Button>
          </Form>
        </li>
      ))}
    </ul>
  </Card>
);

export const WhoIsIn = ({ settings: { t }, carried, sessions }: PanelModel) => (
  <Card title={t('presentHeading')}>
    <ul class="tl-items">
      {sessions.map((session) => (
        <li key={session.tokenHash} class="tl-row tl-spread">
          <div>
            <strong>{isolated(session.name)}</strong> {isolated(session.reason)}
            {session.startedAt !== undefined && (
              <Hint>
                {t.rich('sinceWhen', { when: <Time at={session.startedAt} /> })}{' '}
                {session.address && <>· {isolated(session.address)}</>}
              </Hint>
            )}
          </div>
          <Form action="/end-session" hidden={{ ...carried, session: shortIdOf(session) }}>
            <Button look="plain">{t('endSession')}</Button>
          </Form>
        </li>
      ))}
    </ul>
  </Card>
);
