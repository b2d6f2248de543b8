import { timeLeft } from '@trustedlogin-node/protocol';
import { Button, Form, Row, renderFragment, Stylesheet, utcTime } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import { csrfTokenFor } from '../web/csrf.ts';
import type { Session } from './sessions.ts';

export function renderBanner(context: Context, { ledger, grant, tokenHash }: Session): string {
  const { t, basePath, locale, langAttributes } = context.settings;
  const { expiresAt } = grant;
  const when = (at: number) => `${timeLeft(at, context.clock(), locale)} (${utcTime(at, locale)})`;

  return renderFragment(
    { basePath, csrfToken: csrfTokenFor(context, ledger, { session: tokenHash }) },
    <aside class="tl tl-banner" aria-label={t('title')} {...langAttributes}>
      <Stylesheet />
      <p role="status">
        {expiresAt === null ? t('bannerNoEnd') : t('banner', { when: when(expiresAt) })}
        {grant.tenant && ` ${t('bannerTenant', { tenant: grant.tenant.name })}`}
        {grant.readOnly && ` ${t('bannerReadOnly')}`}
      </p>
      <Row>
        <Form action="/sign-out">
          <Button look="plain">{t('signOut')}</Button>
        </Form>
        <Form action="/end">
          <Button look="plain">{t('endAccess')}</Button>
        </Form>
      </Row>
    </aside>,
  );
}
