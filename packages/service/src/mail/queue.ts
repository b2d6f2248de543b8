import type { Queries } from '@trustedlogin-node/database';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { SERVICE_TABLES } from '../storage/tables.ts';
/** A message to send, or a stranger's `request` for a link, which the mail job decides whether to answer. */
export type MailOrder =
  | {
      kind: 'invitation' | 'reset' | 'forgotten' | 'registration' | 'registered';
      to: string;
      url: string;
      by?: string;
    }
  | { kind: 'news'; to: string; subject: string; text: string }
  | { kind: 'request'; to: string; wants: 'forgotten' | 'registration' };

export const MAIL_CONTEXT = SERVICE_TABLES.mails.encrypted.order();

/** Call it in the transaction that makes the link. */
export async function queueMail(
  { masterKey, clock }: Service,
  tx: Queries<ServiceTables>,
  order: MailOrder,
): Promise<void> {
  await tx
    .insertInto('mails')
    .values({ order: masterKey.encrypt(MAIL_CONTEXT, JSON.stringify(order)), dueAt: clock() })
    .execute();
}
