import { forSignedIn, registerAccounts, registerPages, type Site } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import { auditPages } from '../audit/pages.tsx';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import { grantPages } from '../grants/pages.tsx';
import { unusedGrantPages } from '../grants/unused-pages.tsx';
import { failedLoginPages } from '../logins/pages.tsx';
import { addMember, mayConfer } from '../members/members.ts';
import { memberPages } from '../members/pages.tsx';
import { forMembers, forOwners } from '../team-scope/guard.ts';
import { listMemberships } from '../team-scope/membership.ts';
import { webhookPages } from '../webhooks/pages.tsx';
import { hostKeyPages } from './host-key-pages.tsx';
import { teamListPages } from './list-pages.tsx';
import { overviewPages } from './overview-pages.tsx';
import { settingsPages } from './settings-pages.tsx';

export function siteOf(saas: Saas): Site {
  return {
    service: saas,
    title: 'TrustedLogin Dashboard',
    nav: () => [{ to: '/', label: 'Teams' }],
    demandOn: async (user) =>
      (await listMemberships(saas, user)).some(({ passkeysRequired }) => passkeysRequired)
        ? 'passkey'
        : 'second step',
    mayConfer,
    openRegistration: saas.settings.openRegistration,
    onInvited: (tx, user, terms) => addMember(saas, tx as Tx, user, terms),
  };
}

export function registerDashboard(app: FastifyInstance, saas: Saas): void {
  registerPages(app, siteOf(saas), (pages) => {
    registerAccounts(pages);
    forSignedIn(pages, (signedIn) => {
      teamListPages(signedIn, saas);
      forMembers(signedIn, saas, (team) => {
        for (const register of [overviewPages, grantPages, auditPages, failedLoginPages])
          register(team, saas);
        forOwners(team, (owned) => {
          for (const register of [unusedGrantPages, memberPages, webhookPages, hostKeyPages, settingsPages])
            register(owned, saas);
        });
      });
    });
  });
}
