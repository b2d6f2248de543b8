import { randomHex } from '@trustedlogin-node/crypto';
import type { Queries } from '@trustedlogin-node/database';
import { DAY_MS, withQuery } from '@trustedlogin-node/protocol';
import { notFound } from '../refusal.ts';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { hasUsers } from './users.ts';

/** What an invitation confers: roles in the Connector, or a place in a team of the SaaS. */
export interface LinkTerms {
  roles?: string[];
  team?: { id: number; role: string };
  /**
   * Who made the link. It ends if they lose the right to make it. `null` if the operator or its own holder asked for
   * it.
   */
  invitedBy?: number | null;
}

export interface OneTimeLink {
  purpose: ServiceTables['links']['purpose'];
  /** `null` only for a set-up link, whose holder chooses the address. */
  email: string | null;
  terms: LinkTerms;
}

const LIFETIME_MS = { setup: DAY_MS, reset: DAY_MS, invitation: 7 * DAY_MS };

const hashOf = ({ masterKey }: Service, token: string) => masterKey.hash('link', token);
export const deadLink = () => notFound('This link has expired or was already used. Ask for a new one.');

/** Gives the URL. Only its hash is stored. */
export async function insertLink(
  service: Service,
  tx: Queries<ServiceTables>,
  { purpose, email, terms }: OneTimeLink,
): Promise<string> {
  const token = randomHex(32);
  const row = {
    tokenHash: hashOf(service, token),
    purpose,
    email,
    terms: JSON.stringify({ ...terms, invitedBy: terms.invitedBy ?? null }),
    expiresAt: service.clock() + LIFETIME_MS[purpose],
  };
  await tx.insertInto('links').values(row).execute();
  return withQuery(`${service.settings.publicUrl}/join`, { token });
}

/** Reading spends nothing, so a mail scanner that follows the link does no harm. */
export async function readLink(
  service: Service,
  db: Queries<ServiceTables>,
  token: string,
): Promise<OneTimeLink> {
  const row = await db
    .selectFrom('links')
    .selectAll()
    .where('tokenHash', '=', hashOf(service, token))
    .where('expiresAt', '>', service.clock())
    .executeTakeFirst();
  if (!row || (row.purpose === 'setup' && (await hasUsers(db)))) throw deadLink();
  return { purpose: row.purpose, email: row.email, terms: JSON.parse(row.terms) as LinkTerms };
}

export async function spendLink(
  service: Service,
  tx: Queries<ServiceTables>,
  token: string,
): Promise<OneTimeLink> {
  const link = await readLink(service, tx, token);
  const { numDeletedRows } = await tx
    .deleteFrom('links')
    .where('tokenHash', '=', hashOf(service, token))
    .executeTakeFirstOrThrow();
  if (numDeletedRows !== 1n) throw deadLink();
  return link;
}

export interface StoredLink extends OneTimeLink {
  id: string;
  expiresAt: number;
}

async function listLinks(db: Queries<ServiceTables>): Promise<StoredLink[]> {
  const rows = await db.selectFrom('links').selectAll().orderBy('expiresAt').execute();
  return rows.map(({ tokenHash, terms, ...row }) => ({
    id: tokenHash,
    ...row,
    terms: JSON.parse(terms) as LinkTerms,
  }));
}

export const listInvitations = async ({ db, clock }: Service, queries = db.read): Promise<StoredLink[]> =>
  (await listLinks(queries)).filter(
    ({ purpose, expiresAt }) => purpose === 'invitation' && expiresAt > clock(),
  );

export async function withdrawLinks(
  tx: Queries<ServiceTables>,
  matches: (link: StoredLink) => boolean,
): Promise<void> {
  for (const { id } of (await listLinks(tx)).filter(matches))
    await tx.deleteFrom('links').where('tokenHash', '=', id).execute();
}
