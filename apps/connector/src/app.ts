import { DAY_MS, HOUR_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import {
  createServer,
  deleteBatch,
  followMasterKey,
  forSignedIn,
  mailJobs,
  registerAccounts,
  registerPages,
  runJobs,
  type Site,
  serviceSweep,
} from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import { activityPages } from './activity/pages.tsx';
import { contactPages } from './contact/pages.tsx';
import type { Connector } from './core/connector.ts';
import { forAdmins, isAdmin } from './core/roles.ts';
import { saasUrlOf } from './core/settings.ts';
import { helpDeskPages } from './help-desks/pages.tsx';
import { helpDeskRoutes } from './help-desks/routes.ts';
import { currentKeys } from './keys/keyring.ts';
import { keyPages } from './keys/pages.tsx';
import { publicKeyRoutes } from './keys/routes.ts';
import { loginPages } from './logins/pages.tsx';
import { peoplePages } from './people/list-pages.tsx';
import { mayConfer } from './people/people.ts';
import { personPages } from './people/person-pages.tsx';
import { demandOf, isRequired } from './people/rules.ts';
import { ssoPages } from './sso/pages.ts';
import { connectWaitingTeams } from './teams/connect.ts';
import { sendEndOrders } from './teams/end-orders.ts';
import { teamPages } from './teams/pages.tsx';

const NAV = [
  { to: '/', label: 'Log in' },
  { to: '/activity', label: 'Activity' },
];
const ADMIN_NAV = [
  { to: '/teams', label: 'Teams' },
  { to: '/people', label: 'People' },
  { to: '/keys', label: 'Keys' },
];

/** Closing the server closes `connector`. */
export function buildConnector(connector: Connector): FastifyInstance {
  const { settings, db, clock } = connector;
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
    for (const register of [ssoPages, contactPages, loginPages]) register(pages, connector);
    forSignedIn(pages, (signedIn) => {
      activityPages(signedIn, connector);
      forAdmins(signedIn, (admin) => {
        for (const register of [teamPages, helpDeskPages, peoplePages, personPages, keyPages])
          register(admin, connector);
      });
    });
  });

  runJobs(app, connector.log, [
    serviceSweep(connector),
    followMasterKey(connector),
    ...mailJobs(site),
    { name: 'ending sessions', everyMs: SECOND_MS, run: () => sendEndOrders(connector) },
    {
      name: 'team connection',
      everyMs: 30 * SECOND_MS,
      run: () => connectWaitingTeams(connector).then(() => false),
    },
    {
      name: 'retention',
      everyMs: HOUR_MS,
      run: () => deleteBatch(db, 'activity', 'id', ['at', '<=', clock() - settings.retentionDays * DAY_MS]),
    },
  ]);
  return app;
}
