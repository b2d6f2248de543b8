import { type PopupMessage, withQuery } from '@trustedlogin-node/protocol';
import {
  Badge,
  Button,
  Card,
  Copyable,
  Facts,
  Form,
  Hint,
  Link,
  Mark,
  Notice,
  Select,
  Table,
  Time,
  type Tone,
} from '@trustedlogin-node/ui';
import { durationOptions, timeLeft } from '../grants/durations.ts';
import type { Grant } from '../ledger/ledger.ts';
import type { PanelModel } from './model.ts';
import { Offer } from './offer.tsx';
import { Guarantees, Rights } from './rights.tsx';

function LiveGrant({ settings, carried, accessKey, now, grant }: PanelModel & { grant: Grant }) {
  const { t, locale } = settings;
  const { expiresAt } = grant;
  const ends = expiresAt !== null && (
    <>
      <Time at={expiresAt} /> ({timeLeft(expiresAt, now, locale)})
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
          [t('ends'), ends || t('noEnd')],
          [t('rights'), <Rights settings={settings} role={grant} />],
          [t('enforced'), <Guarantees settings={settings} readOnly={grant.readOnly} />],
          [t('grantedBy'), grant.grantedBy.name],
          [t('reference'), grant.reference],
        ]}
      />
      {ends && accessKey && (
        <Form action="/extend" hidden={{ ...carried, grant: grant.id }}>
          <div class="tl-inline">
            <Select name="hours" label={t('extendTo')} options={durationOptions(settings)} />
            <Button look="plain">{t('extend')}</Button>
          </div>
        </Form>
      )}
      <Form action="/revoke" hidden={carried} announce="revoking">
        <Button look="danger">{t('revoke')}</Button>
      </Form>
    </>
  );
}

function History({ settings: { t }, history, live, elsewhere }: PanelModel) {
  const state = (grant: Grant) => {
    if (grant === live) return <Badge tone="good">{t('stateActive')}</Badge>;
    if (elsewhere.includes(grant)) return <Badge tone="warn">{t('stateElsewhere')}</Badge>;
    return <Badge tone="info">{t(grant.state === 'revoked' ? 'stateRevoked' : 'stateExpired')}</Badge>;
  };
  return (
    <Card title={t('history')}>
      <Table
        columns={[t('granted'), t('state'), t('activity')]}
        rows={history.map((grant) => [
          <Time at={grant.createdAt} />,
          state(grant),
          <Link to={withQuery('/activity', { grant: grant.id })}>{t('viewActivity')}</Link>,
        ])}
        empty=""
      />
    </Card>
  );
}

function Elsewhere({ settings: { t }, carried, grant }: PanelModel & { grant: Grant }) {
  return (
    <Card>
      <Notice tone="warn">{t('elsewhere', { address: grant.site.replace(/\/login$/, '') })}</Notice>
      <p>{t('elsewhereAdvice')}</p>
      <Form action="/forget" hidden={{ ...carried, grant: grant.id }}>
        <Button look="plain">{t('forget')}</Button>
      </Form>
    </Card>
  );
}

export interface PanelExtras {
  notice?: { tone: Tone; text: string };
  /** For the window that opened this one. */
  popupMessage?: PopupMessage;
  /** Inside a host's page, which has its own main heading. */
  embedded?: boolean;
}

export function Panel({ model, notice, popupMessage, embedded }: PanelExtras & { model: PanelModel }) {
  const { settings, carried, live, offer } = model;
  const { t, vendor } = settings;
  const Heading = embedded ? 'h2' : 'h1';
  return (
    <div
      class="tl-stack"
      data-tl-opener={carried.origin}
      data-tl-message={carried.origin && popupMessage && JSON.stringify(popupMessage)}
    >
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
      {model.revocationUnsaved && <Notice tone="warn">{`${t('revoked')} ${t('notSaved')}`}</Notice>}
      {model.elsewhere.map((grant) => (
        <Elsewhere key={grant.id} {...model} grant={grant} />
      ))}
      {model.lockedUntil && (
        <Notice tone="warn">
          {t('lockedDown')} <Time at={model.lockedUntil} />.
        </Notice>
      )}
      <Card>
        <div class="tl-heading">
          {vendor.logoUrl ? <img src={vendor.logoUrl} alt="" /> : <Mark />}
          <div>
            <Heading>{t(live ? 'activeHeading' : 'grantHeading')}</Heading>
            <Hint>{t(live ? 'activeIntro' : 'grantIntro')}</Hint>
          </div>
        </div>
        {live && <LiveGrant {...model} grant={live} />}
        {offer && <Offer settings={settings} carried={carried} {...offer} />}
      </Card>
      {model.history.length > 0 && <History {...model} />}
    </div>
  );
}
