// Help Scout's legacy apps, and FreeScout's module, which speaks the same way.
import * as z from 'zod';
import type { PostingDesk } from '../provider.ts';
import { bodyAs, hmacFits, ticketOf } from '../provider.ts';
import { renderSidebar } from '../sidebar-view.tsx';

const payload = z.object({
  customer: z.object({ email: z.unknown().optional(), emails: z.unknown().optional() }),
  ticket: z.object({ number: z.unknown() }).optional().catch(undefined),
});

const legacyDesk = (id: string, name: string, setUp: string): PostingDesk => ({
  id,
  name,
  setUp,
  legacy: true,
  verify(call, secret) {
    if (!hmacFits('sha1', secret, call.body, call.headers[`x-${id}-signature`])) return undefined;
    const { customer, ticket } = bodyAs(payload, call);
    return ticketOf([customer.emails, customer.email], ticket?.number);
  },
  reply: (sidebar, status) => ({ html: renderSidebar(sidebar), status }),
});

export const helpScoutLegacy = legacyDesk(
  'helpscout',
  'Help Scout',
  'For a legacy dynamic app: enter both values in its settings.',
);
export const freeScout = legacyDesk(
  'freescout',
  'FreeScout',
  'Enter both values in the settings of its TrustedLogin module.',
);
