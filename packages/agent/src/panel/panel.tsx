import { type PopupMessage, withQuery } from '@trustedlogin-node/protocol';
import {
  Badge,
  Button,
  Card,
  Form,
  Hint,
  Link,
  Mark,
  Notice,
  Table,
  Time,
  type Tone,
} from '@trustedlogin-node/ui';
import type { Grant } from '../ledger/ledger.ts';
import { LiveGrant, UnusedApprovals, WaitingLogin, WhoIsIn } from './live.tsx';
import type { PanelModel } from './model.ts';
import { Offer } from './offer.tsx';

function History({ settings: { t }, history, live }: PanelModel) {
  const state = (grant: Grant) => {
    if (grant === live) return <Badge tone="good">{t('stateActive')}</Badge>;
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
  /** The state that the page shows, if it is to load itself again when that changes. */
  watching?: string;
}

export function Panel({
  model,
  notice,
  popupMessage,
  embedded,
  watching,
}: PanelExtras & { model: PanelModel }) {
  const { settings, carried, live, offer } = model;
  const { t, vendor } = settings;
  const Heading = embedded ? 'h2' : 'h1';
  return (
    <div
      class="tl-stack"
      data-tl-opener={carried.origin}
      data-tl-watch={watching && `${settings.basePath}/state`}
      data-tl-state={watching}
      data-tl-message={carried.origin && popupMessage && JSON.stringify(popupMessage)}
    >
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
      {model.revocationUnsaved && <Notice tone="warn">{`${t('revoked')} ${t('notSaved')}`}</Notice>}
      {model.elsewhere.map((grant) => (
        <Elsewhere key={grant.id} {...model} grant={grant} />
      ))}
      {model.lockedUntil && (
        <Notice tone="warn">{t.rich('lockedUntil', { when: <Time at={model.lockedUntil} /> })}</Notice>
      )}
      {model.requests.map((request) => (
        <WaitingLogin key={request.tokenHash} {...model} request={request} />
      ))}
      {model.approvals.length > 0 && <UnusedApprovals {...model} />}
      <Card>
        <div class="tl-heading">
          {vendor.logoUrl ? <img src={vendor.logoUrl} alt="" /> : <Mark />}
          <div>
            <Heading>{t(live ? 'activeHeading' : 'grantHeading')}</Heading>
            <Hint>{t(model.told ? 'toldIntro' : live ? 'activeIntro' : 'grantIntro')}</Hint>
          </div>
        </div>
        {live && <LiveGrant {...model} grant={live} />}
        {offer && <Offer settings={settings} tenant={model.tenant} carried={carried} {...offer} />}
        <p class="tl-hint">
          <Link to="/check">{t('check')}</Link>
        </p>
      </Card>
      {model.sessions.length > 0 && <WhoIsIn {...model} />}
      {model.history.length > 0 && <History {...model} />}
    </div>
  );
}
