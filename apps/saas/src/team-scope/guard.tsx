import { accountId } from '@trustedlogin-node/protocol';
import { currentUser, forbidden, guarded, notFound, showTabbedPage } from '@trustedlogin-node/service';
import { Notice, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import type { Actor } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import { UNTIL_LIFTED } from '../core/team.ts';
import { findMembership, type Membership } from './membership.ts';

const TABS = { Overview: '', Grants: '/grants', Audit: '/audit', 'Failed logins': '/failed-logins' };
const OWNER_TABS = {
  Members: '/members',
  Webhooks: '/webhooks',
  'Host key': '/host-key',
  Settings: '/settings',
};

export const OPEN_SESSIONS_END =
  'Open sessions end within a minute, except on WordPress sites and agents of release 1.0.0.';

export const teamPath = (team: { accountId: number }, page = ''): string => `/teams/${team.accountId}${page}`;

export const teamOf = (request: FastifyRequest): Membership => request.getDecorator<Membership>('membership');

export const actorOf = (request: FastifyRequest): Actor => ({
  actor: currentUser(request).email,
  address: request.ip,
  user: currentUser(request),
});

/** Routes under `/teams/:accountId`. To anyone outside a team, it does not exist. */
export function forMembers(
  signedIn: FastifyInstance,
  saas: Saas,
  routes: (scope: FastifyInstance) => void,
): void {
  signedIn.register(
    async (scope) => {
      scope.decorateRequest('membership', null);
      scope.addHook('onRequest', async (request) => {
        const id = accountId.safeParse((request.params as { accountId: string }).accountId).data;
        const membership = id && (await findMembership(saas, currentUser(request), id));
        if (!membership) throw notFound('There is no such team, or you are not a member of it.');
        request.setDecorator('membership', membership);
      });
      routes(scope);
    },
    { prefix: '/teams/:accountId' },
  );
}

export const forOwners = (team: FastifyInstance, routes: (scope: FastifyInstance) => void): void =>
  guarded(
    team,
    async (request) => {
      if (teamOf(request).role !== 'owner') throw forbidden('Only an owner of this team can do that.');
    },
    routes,
  );

export function showTeamPage(
  reply: FastifyReply,
  tab: keyof typeof TABS | keyof typeof OWNER_TABS,
  content: ComponentChildren,
): FastifyReply {
  const team = teamOf(reply.request);
  const { pausedUntil } = team;
  const tabs = { ...TABS, ...(team.role === 'owner' && OWNER_TABS) };
  return showTabbedPage(
    reply,
    { name: team.name, hint: `Account id ${team.accountId}`, path: teamPath(team), tabs, current: tab },
    <>
      {pausedUntil > reply.server.site.service.clock() && (
        <Notice tone="warn" title="Pause Mode is on.">
          Nobody can log in until{' '}
          {pausedUntil === UNTIL_LIFTED ? 'an owner resumes logins' : <Time at={pausedUntil} />}. Customers
          can still grant and revoke.
        </Notice>
      )}
      {content}
    </>,
  );
}
