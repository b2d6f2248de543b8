import { Card, Notice } from '@trustedlogin-node/ui';
import { speaking } from '../languages/speak.ts';
import { grantPage } from '../panel/routes.tsx';
import { readStanding } from '../sessions/claim.ts';
import { siteUserOf } from '../sessions/host-user.ts';
import type { Exchange } from '../web/exchange.ts';
import { page } from '../web/pages.tsx';

/** The page for someone who is signed in already; their session and the login ticket stay as they are. */
export async function alreadySignedIn(exchange: Exchange): Promise<Response | undefined> {
  const { request, visit } = exchange;
  const user = await siteUserOf(visit);
  const { standing } = await readStanding(exchange.context, request, user);
  // A browser that support has used counts as support's, whichever user the host names.
  if (!user || standing.is !== 'visitor') return undefined;
  const context = await speaking(exchange.context, { user, request });
  const { settings } = context;
  const text = settings.t('alreadySignedIn', { name: user.name });
  // With tenants, `canGrant` may be about another tenant than this login's.
  if (user.canGrant && !context.tenant && !context.host.hasTenants)
    return grantPage(
      { ...exchange, context, admin: user, ledger: await context.ledger.read() },
      { notice: { tone: 'info', text } },
    );
  const title = settings.t('title');
  const content = (
    <Card>
      <h1>{title}</h1>
      <Notice tone="info">{text}</Notice>
    </Card>
  );
  return page(settings, { title, content });
}
