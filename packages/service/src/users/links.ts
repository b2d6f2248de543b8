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
  /** The user who invited. The link dies with their right to do so. */
  invitedBy?: number;
}

export interface OneTimeLink {
  purpose: ServiceTables['links']['purpose'];
  /** `null` only for a set-up link, whose holder chooses the address. */
  email: string | null;
  terms: LinkTerms;
}

const LIFETIME_MS = { setup: DAY_MS, reset: DAY_MS, invitation: 7 * DAY_MS };

const hashOf = ({ masterKey }: Service, token: string) => masterKey.hash('link', token);
const deadLink = () => notFound('This link has expired or was already used. Ask for a new one.');

/** Gives the URL. Only its hash is stored. */
export async function createLink(service: Service, { purpose, email, terms }: OneTimeLink): Promise<string> {
  const token = randomHex(32);
  const row = {
    tokenHash: hashOf(service, token),
    purpose,
    email,
    terms: JSON.stringify(terms),
    expiresAt: service.clock() + LIFETIME_MS[purpose],
  };
  await service.db.write((tx) => tx.insertInto('links').values(row).execute());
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

export interface Invitation {
  id: string;
  email: string;
  terms: LinkTerms;
  expiresAt: number;
}

export async function listInvitations({ db, clock }: Service): Promise<Invitation[]> {
  const rows = await db.read
    .selectFrom('links')
    .selectAll()
    .where('purpose', '=', 'invitation')
    .where('expiresAt', '>', clock())
    .orderBy('expiresAt')
    .execute();
  return rows.map(({ tokenHash, email, terms, expiresAt }) => ({
    id: tokenHash,
    email: email ?? '',
    terms: JSON.parse(terms) as LinkTerms,
    expiresAt,
  }));
}

export async function withdrawInvitations(
  service: Service,
  matches: (invitation: Invitation) => boolean,
): Promise<void> {
  const ids = (await listInvitations(service)).filter(matches).map(({ id }) => id);
  if (ids.length > 0)
    await service.db.write((tx) => tx.deleteFrom('links').where('tokenHash', 'in', ids).execute());
}
