import { showTabbedPage } from '@trustedlogin-node/service';
import { Notice, Time } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import type { ComponentChildren } from 'preact';
import { UNTIL_LIFTED } from '../core/team.ts';
import { teamOf } from './guard.ts';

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
