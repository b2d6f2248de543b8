import { Card, Notice } from '@trustedlogin-node/ui';
import { grantPage } from '../panel/routes.tsx';
import { siteUserOf } from '../sessions/host-user.ts';
import { standingOf } from '../sessions/standing.ts';
import type { Exchange } from '../web/exchange.ts';
import { page } from '../web/pages.tsx';

/** The page for someone who is signed in already; their session and the login ticket stay as they are. */
export async function alreadySignedIn(exchange: Exchange): Promise<Response | undefined> {
  const { context, request, visit } = exchange;
  const { settings } = context;
  const [user, ledger] = await Promise.all([siteUserOf(visit), context.watch.read()]);
  if (!user) return undefined;
  // Whoever the host names for a browser that support has used, it is support.
  if (standingOf(context, ledger, request, user).is !== 'visitor') return undefined;
  const text = settings.t('alreadySignedIn', { name: user.name });
  if (user.canGrant) {
    return grantPage({ ...exchange, admin: user, ledger }, { notice: { tone: 'info', text } });
  }
  const title = settings.t('title');
  const content = (
    <Card>
      <h1>{title}</h1>
      <Notice tone="info">{text}</Notice>
    </Card>
  );
  return page(settings, { title, content });
}
