import {
  askToSignIn,
  currentUser,
  forSignedIn,
  goTo,
  type PageHandler,
  showCard,
  showPage,
  submit,
  type User,
} from '@trustedlogin-node/service';
import { Notice } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply } from 'fastify';
import * as z from 'zod';
import { hasJustOpened } from '../activity/store.ts';
import type { Connector } from '../core/connector.ts';
import { isAdmin } from '../core/roles.ts';
import type { RestQuery } from '../public-routes.ts';
import { answerRestRoute } from '../public-routes.ts';
import { listTeams, teamsOf } from '../teams/store.ts';
import { AttemptView, findAttempt } from './attempt.tsx';
import { LoginFailure } from './failures.ts';
import { findGrants, handleOf, type Match } from './find.ts';
import { handOff, loginFields } from './hand-off.tsx';
import type { Choice } from './open.ts';
import { previewGrants, SITES_A_PAGE } from './open.ts';
import { MAX_PASTE_LENGTH } from './pasted-key.ts';
import { sitesOf } from './sites.ts';
import { Choices, KeyForm } from './views.tsx';

const keyForm = loginFields.extend({
  key: z.string().trim().min(1, 'must not be empty').max(MAX_PASTE_LENGTH, 'is too long to be a key'),
  account: z.string().optional(),
  site: z.string().optional(),
  page: z.coerce.number().int().min(0).catch(0),
});

type StartQuery = RestQuery & Partial<Record<'tl_attempt' | 'ak' | 'ak_account_id' | 'ak_site', unknown>>;

export function loginPages(pages: FastifyInstance, connector: Connector): void {
  async function matchesOf(user: User, { key, account, site }: z.infer<typeof keyForm>): Promise<Match[]> {
    const teams = (await teamsOf(connector, user)).filter(
      ({ accountId }) => !account || String(accountId) === account,
    );
    const matches = (await findGrants(connector, teams, key)).filter(
      (match) => !site || handleOf(match) === site,
    );
    if (matches.length === 0) throw new LoginFailure('unknown');
    return matches;
  }

  function showChoices(
    reply: FastifyReply,
    choices: Choice[],
    total: number,
    { page, scripted: _, ...asked }: z.infer<typeof keyForm>,
  ) {
    const next = total > (page + 1) * SITES_A_PAGE ? { ...asked, page: page + 1 } : undefined;
    return showPage(
      reply,
      'Choose a site',
      <Choices choices={choices} total={total} next={next} reason={asked.reason} />,
      { narrow: true, postsElsewhere: true },
    );
  }

  /**
   * The grant to open without asking: the newest, if all are for one address. Not if the user has just tried that
   * address.
   */
  async function obviousOne(user: User, choices: Choice[], total: number): Promise<Match | undefined> {
    const [site] = sitesOf(choices);
    if (!site || site.earlier.length + 1 < total) return undefined;
    return (await hasJustOpened(connector, user, site.newest.siteUrl)) ? undefined : site.newest.match;
  }

  const keyPage: PageHandler = async (request, reply) => {
    const user = currentUser(request);
    if (isAdmin(user) && (await listTeams(connector)).length === 0) return goTo(reply, '/teams');
    const approved = (await teamsOf(connector, user)).length > 0;
    const content =
      approved || request.refused ? (
        <KeyForm />
      ) : (
        <Notice tone="warn">{new LoginFailure('no_team').message}</Notice>
      );
    return showCard(reply, 'Log in to a customer’s site', content, { postsElsewhere: true });
  };

  // WordPress puts everything at `/`, so its links and its clients' key requests arrive here.
  pages.get<{ Querystring: StartQuery }>('/', async (request, reply) => {
    const { user, query } = request;
    if (query.rest_route !== undefined) return answerRestRoute(connector, query, reply);
    if (!user) return askToSignIn(request, reply);
    if (query.tl_attempt !== undefined) {
      const attempt = await findAttempt(connector, await teamsOf(connector, user), query.tl_attempt);
      return showCard(reply, 'The login failed', <AttemptView attempt={attempt} />);
    }
    // Anyone can send a link, so one never logs in by itself.
    const link = keyForm.safeParse({ key: query.ak, account: query.ak_account_id, site: query.ak_site }).data;
    if (!link || request.method !== 'GET') return keyPage(request, reply);
    const matches = await matchesOf(user, link);
    return showChoices(reply, await previewGrants(connector, matches, user, link.page), matches.length, link);
  });

  forSignedIn(pages, (signedIn) => {
    signedIn.get('/open', (_request, reply) => goTo(reply, '/'));
    signedIn.post(
      '/open',
      submit(keyForm, keyPage, async (input, request, reply) => {
        const user = currentUser(request);
        const matches = await matchesOf(user, input);
        const choices =
          matches.length > 1 ? await previewGrants(connector, matches, user, input.page) : undefined;
        const match = choices ? await obviousOne(user, choices, matches.length) : matches[0];
        if (!match) return showChoices(reply, choices ?? [], matches.length, input);

        return handOff(connector, reply, match, input);
      }),
    );
  });
}
