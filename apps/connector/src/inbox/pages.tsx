import { hex, shownHost } from '@trustedlogin-node/protocol';
import type { PageHandler } from '@trustedlogin-node/service';
import {
  actionsOf,
  currentUser,
  goTo,
  listQuery,
  noFields,
  PAGE_SIZE,
  SearchedList,
  showPage,
  submit,
} from '@trustedlogin-node/service';
import { Button, Form, Hint, Link, Select } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { isAdmin } from '../core/roles.ts';
import { handOff, loginFields } from '../logins/hand-off.tsx';
import { statusesOf } from '../notices/statuses.ts';
import { withTenant } from '../notices/tenant.ts';
import { teamsOf } from '../teams/store.ts';
import { countAlike, findInInbox, inboxTeamsOf, listInbox, setDismissed } from './store.ts';
import { Entry, TeamsWithoutInbox } from './views.tsx';

const inboxQuery = listQuery.extend({
  type: z.literal('dismissed').optional().catch(undefined),
  grant: hex(64).optional().catch(undefined),
});

export function inboxPages(signedIn: FastifyInstance, connector: Connector): void {
  const hashIn = ({ params }: FastifyRequest) => (params as { grantHash?: string }).grantHash;

  const inboxPage: PageHandler = async (request, reply) => {
    const user = currentUser(request);
    const { grant: grantHash = hashIn(request), ...query } = inboxQuery.parse(request.query);
    const served = await teamsOf(connector, user);
    const teams = served.filter(({ inbox }) => inbox);
    const filter = { text: query.q, dismissed: query.type === 'dismissed', grantHash };
    const { rows, older } = await listInbox(connector, teams, filter, {
      limit: PAGE_SIZE,
      before: query.before,
    });
    const [statuses, countOf] = await Promise.all([
      statusesOf(connector, teams, rows),
      countAlike(connector, rows),
    ]);
    const entries = rows.flatMap((grant) =>
      teams
        .filter(({ accountId }) => accountId === grant.accountId)
        .map((team) => (
          <Entry
            key={grant.id}
            {...{ grant, team }}
            manyTeams={teams.length > 1}
            status={statuses.get(grant.secretId)}
            alike={countOf(grant)}
            alone={grantHash !== undefined}
            now={connector.clock()}
          />
        )),
    );
    const empty = grantHash
      ? 'That access has ended, or is for a team that you do not serve.'
      : query.q || query.type
        ? 'No live grants match.'
        : 'No access is waiting. Grants from WordPress sites and agents of release 1.0.0 still need their key.';
    const views = (
      <Select
        name="type"
        label="Show"
        value={query.type}
        options={[
          ['', 'Live grants'],
          ['dismissed', 'Dismissed'],
        ]}
      />
    );
    return showPage(
      reply,
      'Inbox',
      <>
        <div>
          <h1>Inbox</h1>
          <Hint>
            Anyone can make a grant for any address, and write anything. It is unproved until that site
            confirms a login, unless it was made with your team’s host key.
          </Hint>
        </div>
        <TeamsWithoutInbox teams={served.filter(({ inbox }) => !inbox)} admin={isAdmin(user)} />
        <SearchedList path="/inbox" query={query} older={older} filters={views}>
          {entries.length > 0 ? <ul class="tl-items">{entries}</ul> : <p class="tl-empty">{empty}</p>}
          {grantHash && <Link to="/inbox">Show the whole inbox</Link>}
          {query.q && !query.type && rows.length > 1 && (
            <Form action="/inbox/dismiss" hidden={{ q: query.q, upTo: rows[0]?.id }}>
              <Button look="plain">Dismiss all that match</Button>
            </Form>
          )}
        </SearchedList>
      </>,
      { postsElsewhere: true },
    );
  };

  const subjectOf = (request: FastifyRequest) =>
    findInInbox(connector, currentUser(request), hashIn(request) ?? '');
  const action = actionsOf(signedIn, {
    path: '/inbox/:grantHash',
    page: inboxPage,
    subjectOf,
    backTo: () => '/inbox',
  });

  signedIn.get('/inbox', inboxPage);
  signedIn.post(
    '/inbox/:grantHash/open',
    submit(loginFields, inboxPage, async (input, request, reply) => {
      const { grant, team } = await subjectOf(request);

      return handOff(connector, reply, { team, secretId: grant.secretId }, input);
    }),
  );
  action('dismiss', noFields, async ({ grant }, _input, request) => {
    await setDismissed(connector, currentUser(request), [grant], true);
    return `${withTenant(shownHost(grant.siteUrl), grant.tenant)} is dismissed. Its key still works.`;
  });
  action('restore', noFields, async ({ grant }, _input, request) => {
    await setDismissed(connector, currentUser(request), [grant], false);
    return `${withTenant(shownHost(grant.siteUrl), grant.tenant)} is back in the inbox.`;
  });
  signedIn.post(
    '/inbox/dismiss',
    // Only up to the newest that was on the page, so that a customer who grants meanwhile is spared.
    submit(
      z.object({ q: z.string().min(1), upTo: z.coerce.number().int() }),
      inboxPage,
      async ({ q, upTo }, request, reply) => {
        const teams = await inboxTeamsOf(connector, currentUser(request));
        const { rows } = await listInbox(connector, teams, { text: q }, { limit: 5000, before: upTo + 1 });
        await setDismissed(connector, currentUser(request), rows, true);
        return goTo(reply, '/inbox', `Grants dismissed: ${rows.length}.`);
      },
    ),
  );
}
