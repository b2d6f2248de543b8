// A sidebar's link to a grant that a licence found. Only this Connector can read it, and it logs nobody in by itself.

import { HOUR_MS, withQuery } from '@trustedlogin-node/protocol';
import type { PageHandler, User } from '@trustedlogin-node/service';
import { currentUser, notFound, showPage, submit } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { LoginFailure } from '../logins/failures.ts';
import type { Match } from '../logins/find.ts';
import { handOff, loginFields } from '../logins/hand-off.tsx';
import { previewGrants } from '../logins/open.ts';
import { sitesOf } from '../logins/sites.ts';
import { SiteCard } from '../logins/views.tsx';
import { teamsOf } from '../teams/store.ts';

const CONTEXT = 'grant link';
const LIFETIME_MS = 12 * HOUR_MS;

const withLink = z.object({ link: z.string().catch('') });

export function grantLinkOf({ masterKey, clock, settings }: Connector, { team, secretId }: Match): string {
  const link = masterKey.encrypt(CONTEXT, JSON.stringify([team.accountId, secretId, clock() + LIFETIME_MS]));
  return withQuery(`${settings.publicUrl}/grant`, { link });
}

async function matchOf(connector: Connector, user: User, link: string): Promise<Match> {
  const [accountId, secretId, until = 0] = JSON.parse(
    connector.masterKey.tryDecryptReturned(CONTEXT, link) ?? '[]',
  );
  if (until <= connector.clock())
    throw notFound(
      'This link is too old, or the Connector has a new master key. Open the ticket again for a new one.',
    );
  const team = (await teamsOf(connector, user)).find((each) => each.accountId === accountId);
  if (!team) throw new LoginFailure('no_team');
  return { team, secretId };
}

export function grantLinkPages(signedIn: FastifyInstance, connector: Connector): void {
  const grantPage: PageHandler = async (request, reply) => {
    const user = currentUser(request);
    const { link } = withLink.parse(request.body ?? request.query);
    const sites = sitesOf(await previewGrants(connector, [await matchOf(connector, user, link)], user));
    return showPage(
      reply,
      'Log in to this site?',
      <>
        <h1>Log in to this site?</h1>
        {sites.map((site) => (
          <SiteCard key={site.newest.siteUrl} {...site} form={{ action: '/grant', hidden: { link } }} />
        ))}
      </>,
      { narrow: true, postsElsewhere: true },
    );
  };

  signedIn.get('/grant', grantPage);
  signedIn.post(
    '/grant',
    submit(loginFields.extend(withLink.shape), grantPage, async (input, request, reply) =>
      handOff(connector, reply, await matchOf(connector, currentUser(request), input.link), input),
    ),
  );
}
