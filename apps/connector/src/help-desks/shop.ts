// Asks the vendor's shop which licences a customer holds.

import { randomUUID } from 'node:crypto';
import { cut, oneLine, readReply } from '@trustedlogin-node/protocol';
import { postSigned } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';

export interface HeldLicense {
  key: string;
  /** In the shop's own word, if it gives one. */
  status?: string;
}

const key = z.string().trim().min(1).max(256);

const status = z
  .string()
  .transform((text) => cut(oneLine(text), 40))
  .optional()
  .catch(undefined);

const shopReply = z.object({
  licenses: z.array(z.object({ key, status }).or(key.transform((only) => ({ key: only })))),
});

export async function shopLicenses(
  connector: Connector,
  { shop, accountId }: Team,
  emails: string[],
): Promise<HeldLicense[]> {
  if (!shop) return [];
  const service = 'The shop';
  const reply = await postSigned(connector, shop, {
    service,
    id: randomUUID(),
    body: JSON.stringify({ accountId, emails }),
  });
  return readReply(service, reply, shopReply).licenses;
}
