import { accountId, withQuery } from '@trustedlogin-node/protocol';
import type { PageHandler } from '@trustedlogin-node/service';
import {
  actionsOf,
  bit,
  currentUser,
  forbidden,
  listQuery,
  noFields,
  orEmpty,
  PAGE_SIZE,
  parseInput,
  searchWindow,
  shortText,
  showCard,
  showPage,
  submit,
  wholeNumber,
} from '@trustedlogin-node/service';
import { Card, Copyable, Field, Hint, Link, Nav, Notice, Pager, Select, Table } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { teamsOf } from '../teams/store.ts';
import { boxOf, forScript, linkIdIn, proofs, SecretField, visitOf } from './forms.tsx';
import { createSecretLink, destroySecretLink, linksOf, PASSPHRASE, revealAnswer } from './links.ts';
import { NewLink, rowOf } from './views.tsx';

/** The nonce and the tag. */
const SENT_OVERHEAD = 12 + 16;

const NO_TEAM =
  'None of your roles is approved for a team that could open the answer. Ask an admin of this Connector for one.';

const terms = proofs.extend({
  label: orEmpty(shortText),
  hours: wholeNumber(1, 720).default(24),
  opens: z.enum(['once', 'often']).default('once'),
  hasPassphrase: z
    .string()
    .optional()
    .transform((how) =>
      how === undefined ? PASSPHRASE.none : how === 'tidied' ? PASSPHRASE.tidied : PASSPHRASE.exact,
    ),
});

export function secretPages(signedIn: FastifyInstance, connector: Connector): void {
  const pageAt =
    (path: '/secrets' | '/secrets/ask'): PageHandler =>
    async (request, reply) => {
      const user = currentUser(request);
      const teams = await teamsOf(connector, user);
      const { before } = listQuery.parse(request.query);
      const { rows, older } = await searchWindow(
        linksOf(connector.db.read, user, teams),
        { limit: PAGE_SIZE, before },
        false,
        (window) => window.selectAll().execute(),
      );
      const tabs = Object.entries({ 'Send one': '/secrets', 'Ask for one': '/secrets/ask' }).map(
        ([label, to]) => ({ label, to, current: to === path }),
      );
      return showPage(
        reply,
        'Secrets',
        <>
          <div>
            <h1>Secrets</h1>
            <Hint>For an API key or a password, so that it is never pasted into a ticket.</Hint>
          </div>
          <Nav tabs label="Kind of link" items={tabs} />
          {teams.length === 0 && path === '/secrets/ask' ? (
            <Notice tone="warn">{NO_TEAM}</Notice>
          ) : path === '/secrets' ? (
            <NewLink path={path}>
              <SecretField />
              <Field
                name="label"
                label="Note for your list (optional, not encrypted)"
                maxLength={100}
                autocomplete="off"
              />
            </NewLink>
          ) : (
            <NewLink path={path}>
              <div class="tl-inline">
                <Field name="label" label="What you are asking for" maxLength={100} autocomplete="off" />
                <Select
                  name="team"
                  label="Who can open the answer"
                  options={teams.map(({ accountId, name }) => [String(accountId), name])}
                />
              </div>
            </NewLink>
          )}
          <div data-tl-outdated-by-result>
            <Card title="Your links">
              <Table
                columns={['Link', 'State', 'Used', 'Actions']}
                rows={rows.map((row) => rowOf(row, connector.clock()))}
                empty="You have made none in the last 30 days."
              />
              <Pager
                newest={before ? path : undefined}
                older={older ? withQuery(path, { before: older }) : undefined}
              />
            </Card>
          </div>
        </>,
      );
    };

  async function create(request: FastifyRequest, { team, box }: { team?: number; box?: string }) {
    const user = currentUser(request);
    const { label = '', opens, ...given } = parseInput(terms, request.body);
    if (team && !(await teamsOf(connector, user)).some(({ accountId }) => accountId === team))
      throw forbidden(NO_TEAM);
    const linkId = await createSecretLink(connector, user, {
      ...given,
      label,
      box,
      accountId: team ?? null,
      once: bit(opens === 'once'),
    });
    return { url: `${connector.settings.publicUrl}/s/${linkId}` };
  }

  for (const path of ['/secrets', '/secrets/ask'] as const) signedIn.get(path, pageAt(path));
  forScript(signedIn, (scope) => {
    scope.post('/secrets', (request) =>
      create(request, parseInput(z.object({ box: boxOf(SENT_OVERHEAD) }), request.body)),
    );
    scope.post('/secrets/ask', (request) =>
      create(request, parseInput(z.object({ team: accountId }), request.body)),
    );
  });

  const page = pageAt('/secrets');
  signedIn.post(
    '/secrets/:linkId/reveal',
    submit(noFields, page, async (_input, request, reply) => {
      const user = currentUser(request);
      const text = await revealAnswer(
        connector,
        user,
        linkIdIn(request),
        visitOf(connector, request, 'opened', user.name),
      );
      return showCard(
        reply,
        'The customer’s answer',
        <>
          <Copyable id="revealed" label="Secret" value={text} />
          <Hint>Copy it now. Unless the link opens until it expires, it is deleted here.</Hint>
          <Link to="/secrets" button="plain">
            Done
          </Link>
        </>,
      );
    }),
  );
  actionsOf(signedIn, { path: '/secrets/:linkId', page, subjectOf: linkIdIn, backTo: () => '/secrets' })(
    'destroy',
    noFields,
    async (linkId, _input, request) => {
      await destroySecretLink(connector, currentUser(request), linkId);
      return 'The link is destroyed.';
    },
  );
}
