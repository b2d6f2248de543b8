import { grantHashOf } from '@trustedlogin-node/crypto';
import { cut, expiryInMs, shownSite, withQuery } from '@trustedlogin-node/protocol';
import { customerLinkOf } from '../contact/request-pages.tsx';
import type { Connector } from '../core/connector.ts';
import { endInWords, rightsInWords } from '../inbox/words.ts';
import { handleOf } from '../logins/find.ts';
import { contactHashOf, referenceHashOf } from '../notices/grants.ts';
import type { Team } from '../teams/store.ts';
import type { Found } from './find.ts';
import { findForTicket, MOST_ENTRIES } from './find.ts';
import { grantLinkOf } from './grant-links.tsx';
import type { Sidebar, Ticket } from './provider.ts';
export const noteOnly = (note: string): Sidebar => ({ entries: [], notes: [note] });

function foundByOf(
  connector: Connector,
  { known, licensed }: Found,
  { emails, reference = '' }: Ticket,
): string {
  const status = licensed?.license.status;
  const claims = [
    known?.contact &&
      emails.some((email) => contactHashOf(connector, email) === contactHashOf(connector, known.contact)) &&
      'contact address',
    known?.reference &&
      referenceHashOf(connector, known.reference) === referenceHashOf(connector, reference) &&
      'reference',
  ].filter(Boolean);
  return licensed
    ? `Found by licence${status ? ` (${status})` : ''}.`
    : `Found by its ${claims.join(' and ')}: the customer’s own claim, so check the site.`;
}

/** Every link leads to the Connector's own sign-in. Without a licence, only the inbox lets anyone in without the key. */
function linkOf(
  connector: Connector,
  team: Team,
  { secretId, licensed }: Found,
  withKeys: boolean,
): string | undefined {
  const { publicUrl } = connector.settings;
  if (!licensed)
    return team.inbox ? withQuery(`${publicUrl}/inbox`, { grant: grantHashOf(secretId) }) : undefined;
  const { match } = licensed;
  return withKeys
    ? withQuery(`${publicUrl}/`, {
        ak: match.accessKey,
        ak_account_id: team.accountId,
        ak_site: handleOf(match),
      })
    : grantLinkOf(connector, match);
}

export async function sidebarFor(
  connector: Connector,
  team: Team,
  ticket: Ticket,
  { withKeys = false } = {},
): Promise<Sidebar> {
  const { found, more, licenses, problems } = await findForTicket(connector, team, ticket);
  const entries = found.map((each) => {
    const { known, status } = each;
    const siteUrl = (known ?? status)?.siteUrl;
    const expiresAt = known ? known.expiresAt : status && expiryInMs(status.expiresAt);
    const link = linkOf(connector, team, each, withKeys);
    const facts = [
      known?.tenant && `Tenant “${known.tenant}”`,
      known ? cut(rightsInWords(known.rights), 100) : 'Rights not known',
      expiresAt !== undefined && `ends ${endInWords(expiresAt, connector.clock())}`,
      !link && 'ask the customer for its key',
    ];
    return {
      site: siteUrl ? cut(shownSite(siteUrl).replace(/^https:\/\//, ''), 300) : 'their site',
      facts: facts.filter(Boolean).join('; '),
      foundBy: foundByOf(connector, each, ticket),
      link,
    };
  });
  if (entries.length > 0)
    return {
      entries,
      notes: [...problems, ...(more ? [`Only ${MOST_ENTRIES} grants are shown.`] : [])],
      inboxLink: team.inbox ? `${connector.settings.publicUrl}/inbox` : undefined,
    };

  const statuses = [...new Set(licenses.flatMap(({ status }) => status ?? []))];
  const nothing = [
    'No access has been granted.',
    ticket.emails.length === 0
      ? 'This customer has no email address.'
      : licenses.length === 0 && `No licence is known for ${ticket.emails.join(', ')}.`,
    statuses.length > 0 && `Licence: ${statuses.join(', ')}.`,
  ];
  const customerLink = customerLinkOf(connector, team, ticket.reference);
  const unset = customerLink
    ? []
    : ['For a link to send the customer, an admin must enter the namespace under Help desks.'];
  return {
    entries,
    notes: [...(problems.length > 0 ? problems : [nothing.filter(Boolean).join(' ')]), ...unset],
    customerLink,
  };
}
