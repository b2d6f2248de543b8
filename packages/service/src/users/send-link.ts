import type { Queries } from '@trustedlogin-node/database';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { queueMail } from '../mail/queue.ts';
import { charge } from '../rate-limit.ts';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { OneTimeLink } from './links.ts';
import { insertLink } from './links.ts';
import type { User } from './users.ts';

const MAILS_A_DAY = {
  name: 'mails by a user',
  max: 100,
  windowMs: DAY_MS,
  refusal: 'You have sent too many links today.',
};

/**
 * Makes a link in a user's name, within `changeRights`. With email it goes straight to its holder, and its
 * maker never sees it. Otherwise the URL is given, to pass on.
 */
export async function sendLink(
  service: Service,
  tx: Queries<ServiceTables>,
  link: OneTimeLink & { email: string },
  by: User | undefined,
): Promise<string | undefined> {
  const url = await insertLink(service, tx, { ...link, terms: { ...link.terms, invitedBy: by?.id } });
  if (!by || !service.settings.smtpUrl) return url;
  const refusal = await charge(service, tx, MAILS_A_DAY, String(by.id));
  if (refusal) throw refusal;
  await queueMail(service, tx, {
    kind: link.purpose === 'reset' ? 'reset' : 'invitation',
    to: link.email,
    url,
    by: by.email,
  });
  return undefined;
}
