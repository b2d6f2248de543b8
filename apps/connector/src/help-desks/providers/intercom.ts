import { teamKey } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { PostingDesk, Sidebar } from '../provider.ts';
import { bodyAs, hmacFits, ticketOf } from '../provider.ts';

const payload = z.object({
  contact: z.object({ email: z.unknown().optional() }).nullish(),
  conversation: z.object({ id: z.unknown() }).nullish(),
});

/** Intercom may cut a first canvas off at 400 pixels, which hold about this many items. */
const SURELY_SEEN = 4;

/** A `text` component is Markdown with no known escape, so whatever is not ours goes in a list. */
function canvasOf({ entries, notes, customerLink, inboxLink }: Sidebar): object {
  const opens = (url?: string) => url && { action: { type: 'url', url } };
  const total = {
    title: `${entries.length} grants`,
    subtitle: `If they do not all fit here, ${inboxLink ? 'open the inbox' : 'ask the customer for the key'}.`,
    ...opens(inboxLink),
  };
  const items = [
    ...(entries.length + notes.length > SURELY_SEEN ? [total] : []),
    ...entries.map(({ site, facts, foundBy, link }) => ({
      title: link ? `Log in to ${site}` : site,
      subtitle: `${facts}. ${foundBy}`,
      ...opens(link),
    })),
    ...notes.map((title) => ({ title })),
    ...(customerLink
      ? [{ title: 'Send the customer this link', subtitle: customerLink, ...opens(customerLink) }]
      : []),
  ];
  const list = {
    type: 'list',
    items: items.map((item, position) => ({ type: 'item', id: `item-${position}`, ...item })),
  };
  return { canvas: { content: { components: [list] } } };
}

export const intercom: PostingDesk = {
  id: 'intercom',
  name: 'Intercom',
  setUp: 'Make a Canvas Kit app for conversation details, with this as its initialize URL.',
  asks: {
    fields: [{ name: 'secret', label: 'Client secret' }],
    schema: z.object({ secret: teamKey }).transform(({ secret }) => secret),
  },
  verify(call, secret) {
    if (!hmacFits('sha256', secret, call.body, call.headers['x-body-signature'])) return undefined;
    const { contact, conversation } = bodyAs(payload, call);
    return ticketOf(contact?.email, conversation?.id);
  },
  reply: canvasOf,
};
