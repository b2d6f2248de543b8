import { MAIL_CONTEXT } from './mail/queue.ts';
import type { Service } from './service.ts';
import { type EncryptedColumn, reencryptColumn } from './upkeep/reencrypt.ts';
import { TOTP_SECRETS } from './users/totp.ts';

const MAILS: EncryptedColumn = {
  table: 'mails',
  column: 'order',
  keys: ['id'],
  contextOf: () => MAIL_CONTEXT,
};

/** One pass over the columns that both services have, and a service's own. */
export async function reencryptColumns(service: Service, own: EncryptedColumn[]): Promise<number> {
  let count = 0;
  for (const column of [TOTP_SECRETS, MAILS, ...own]) count += await reencryptColumn(service, column);
  return count;
}
