import { MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import {
  createServer,
  followMasterKey,
  forSignedIn,
  mailJobs,
  registerAccounts,
  registerPages,
  runJobs,
  type Site,
  sweepJob,
} from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import { activityPages } from './activity/pages.tsx';
import { contactPages } from './contact/pages.tsx';
import { requestPages } from './contact/request-pages.tsx';
import type { Connector } from './core/connector.ts';
import { forAdmins, isAdmin } from './core/roles.ts';
import { saasUrlOf } from './core/settings.ts';
import { grantLinkPages } from './help-desks/grant-links.tsx';
import { helpDeskPages } from './help-desks/pages.tsx';
import { helpDeskRoutes } from './help-desks/routes.tsx';
import { inboxPages } from './inbox/pages.tsx';
import { loginSettingsPages } from './inbox/settings-pages.tsx';
import { currentKeys } from './keys/keyring.ts';
import { keyPages } from './keys/pages.tsx';
import { forCustomers } from './languages/refusals.tsx';
import { loginPages } from './logins/pages.tsx';
import { announcementsJob } from './notices/announce.ts';
import { noticesJob } from './notices/collect.ts';
import { endExpiredGrants } from './notices/grants.ts';
import { reconcileJob } from './notices/reconcile.ts';
import { peoplePages } from './people/list-pages.tsx';
import { mayConfer } from './people/people.ts';
import { personPages } from './people/person-pages.tsx';
import { demandOf, isRequired } from './people/rules.ts';
import { publicKeyRoutes } from './public-routes.ts';
import { secretHolderPages } from './secrets/holder-pages.tsx';
import { endExpiredLinks } from './secrets/links.ts';
import { secretPages } from './secrets/pages.tsx';
import { ssoPages } from './sso/pages.ts';
import { connectionJob } from './teams/connect.ts';
import { endOrdersJob } from './teams/end-orders.ts';
import { teamPages } from './teams/pages.tsx';

const NAV = [
  { to: '/', label: 'Log in' },
  { to: '/inbox', label: 'Inbox' },
  { to: '/secrets', label: 'Secrets' },
  { to: '/activity', label: 'Activity' },
];
const ADMIN_NAV = [
  { to: '/teams', label: 'Teams' },
  { to: '/people', label: 'People' },
  { to: '/keys', label: 'Keys' },
];

/** Closing the server closes `connector`. */
export function buildConnector(connector: Connector): FastifyInstance {
  const { settings } = connector;
  saasUrlOf(settings);
  const app = createServer(connector);
  app.addHook('onClose', () => connector.close());
  app.addHook('onReady', async () => {
    await currentKeys(connector);
  });

  const site: Site = {
    service: connector,
    title: 'TrustedLogin Connector',
    nav: (user) => (isAdmin(user) ? [...NAV, ...ADMIN_NAV] : NAV),
    demandOn: () => demandOf(connector),
    mayConfer,
    sso: settings.sso && { label: settings.sso.label, isRequired: () => isRequired(connector, 'sso') },
  };
  publicKeyRoutes(app, connector);
  helpDeskRoutes(app, connector);
  registerPages(app, site, (pages) => {
    registerAccounts(pages);
    for (const register of [ssoPages, loginPages]) register(pages, connector);
    forCustomers(pages, (customers) => {
      for (const register of [contactPages, requestPages, secretHolderPages]) register(customers, connector);
    });
    forSignedIn(pages, (signedIn) => {
      for (const register of [inboxPages, secretPages, grantLinkPages, activityPages])
        register(signedIn, connector);
      forAdmins(signedIn, (admin) => {
        for (const register of [
          teamPages,
          loginSettingsPages,
          helpDeskPages,
          peoplePages,
          personPages,
          keyPages,
        ])
          register(admin, connector);
      });
    });
  });

  runJobs(app, connector.log, [
    sweepJob(connector),
    followMasterKey(connector),
    ...mailJobs(site),
    noticesJob(connector),
    reconcileJob(connector),
    announcementsJob(connector),
    { name: 'grant sweep', everyMs: MINUTE_MS, run: () => endExpiredGrants(connector) },
    { name: 'secret links', everyMs: 5 * SECOND_MS, run: () => endExpiredLinks(connector) },
    endOrdersJob(connector),
    connectionJob(connector),
  ]);
  return app;
}
