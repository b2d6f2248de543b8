import {
  createIdentityNonce,
  endpointOf,
  grantHashOf,
  isBound,
  openIdentifier,
  randomHex,
  sendsNotices,
  signPass,
  takesPasses,
  verifyEnvelope,
} from '@trustedlogin-node/crypto';
import type { FetchedEnvelope } from '@trustedlogin-node/protocol';
import {
  cut,
  type Envelope,
  isHttpUrl,
  isRefusal,
  LIMITS,
  type LoginForm,
  metaText,
  NOTICE_FIELD,
  type PassForm,
  type PassStatement,
  referenceOf,
  TICKET,
  toUnixSeconds,
} from '@trustedlogin-node/protocol';
import type { Notes } from '../activity/notes.tsx';
import type { Connector } from '../core/connector.ts';
import { listKeys, type StoredKeys } from '../keys/keyring.ts';
import { trustedSaasKey } from '../keys/saas-key.ts';
import { readNotice } from '../notices/read.ts';
import { tenantNameOf } from '../notices/tenant.ts';
import { checkTeam } from '../teams/connect.ts';
import { apiOf } from '../teams/store.ts';
import { LoginFailure, loginFailureOf } from './failures.ts';
import type { Match } from './find.ts';
import { defaultReason, requireReason } from './reason.ts';

/** Who the SaaS and the customer are told is logging in. */
export interface Visitor {
  id: number;
  name: string;
}

export interface Destination extends Notes {
  siteUrl: string;
  tenant: string;
  reference: string;
  grantedAt?: number;
}

export interface Opened extends Destination {
  /** The credential that logs in. It goes into the hand-off and nowhere else. */
  form: PassForm | LoginForm;
  reason: string;
}

export const SITES_A_PAGE = 500;
const AT_ONCE = 10;
const NOTE_LENGTH = 32 * 1024;

async function fetchEnvelope(
  connector: Connector,
  { team, secretId }: Match,
  { id, name }: Visitor,
  keys: StoredKeys,
  ticket: string,
): Promise<FetchedEnvelope> {
  const fetchOnce = () =>
    apiOf(connector, team).fetchEnvelope(
      secretId,
      {
        user: { id, name },
        ...createIdentityNonce(keys.sign.secretKey),
      },
      ticket,
    );
  try {
    return await fetchOnce();
  } catch (error) {
    if (isRefusal(error, 404)) throw new LoginFailure('revoked');
    if (!isRefusal(error, 424)) throw error;
    if (!connector.settings.addressKnown)
      throw new LoginFailure('unrecognised', 'Start this Connector once, or set TL_PUBLIC_URL.');
    // The team may have no endpoint yet, or its owner may have cleared it for us to set.
    await checkTeam(connector, team);
    return fetchOnce();
  }
}

function decrypt(envelope: Envelope, keys: StoredKeys[]): string {
  try {
    return openIdentifier(
      envelope,
      keys.map(({ box }) => box.secretKey),
    );
  } catch {
    throw new LoginFailure('undecryptable');
  }
}

type Texts = Notes & { tenant: string; reference: string };

const plainNotes = (envelope: Envelope): Texts => ({
  tenant: '',
  reference: referenceOf(envelope),
  message: cut(metaText(envelope.metaData, 'ticket_message'), NOTE_LENGTH),
  diagnostics: cut(metaText(envelope.metaData, 'debug_data'), NOTE_LENGTH),
});

/** For a grant that sends notices, only the sealed notice is trusted. The rest of `metaData` is ignored. */
function sealedNotes({ metaData }: Envelope, { secretId, team }: Match, keys: StoredKeys[]): Texts {
  const notice = readNotice(metaText(metaData, NOTICE_FIELD), secretId, team, keys);
  const {
    tenant,
    reference = '',
    message = '',
    diagnostics = '',
  } = notice && notice.kind !== 'revoked' ? notice : {};
  return { tenant: tenantNameOf({ tenant }), reference, message, diagnostics };
}

/** Fetches, checks and opens one envelope. */
async function openEnvelope(
  connector: Connector,
  match: Match,
  visitor: Visitor,
  ticket: string,
): Promise<{ destination: Destination; identifier: string } | LoginFailure> {
  try {
    const keys = await listKeys(connector);
    const saasKey = await trustedSaasKey(connector);
    const { envelope, grantedAt } = await fetchEnvelope(connector, match, visitor, keys[0], ticket);
    if (saasKey && !verifyEnvelope(envelope, saasKey)) throw new LoginFailure('bad_signature');

    const { siteUrl } = envelope;
    const identifier = decrypt(envelope, keys);
    if (!isBound(match.secretId, siteUrl, identifier)) throw new LoginFailure('tampered');
    if (!isHttpUrl(siteUrl)) throw new LoginFailure('bad_address');
    const notes = sendsNotices(identifier) ? sealedNotes(envelope, match, keys) : plainNotes(envelope);
    return { destination: { siteUrl, grantedAt, ...notes }, identifier };
  } catch (error) {
    const failure = loginFailureOf(error);
    connector.log.warn(
      { accountId: match.team.accountId, failure: failure.kind },
      'an envelope could not be used',
    );
    return failure;
  }
}

/** Opens a login ticket, and gives a pass for it or, where the site takes none, the login form. */
export async function openGrant(
  connector: Connector,
  match: Match,
  visitor: Visitor,
  typed: string,
): Promise<Opened> {
  const { team } = match;
  const open = async (ticket: string) => {
    const opened = await openEnvelope(connector, match, visitor, ticket);
    if (opened instanceof LoginFailure) throw opened;
    return opened;
  };
  // A login that lacks its reason must open no ticket, so the default has to be known first.
  const checked =
    typed ||
    (team.reasonRequired ? defaultReason(team, (await open(TICKET.none)).destination.reference) : '');
  requireReason(team, checked);

  const id = randomHex(16);
  const { destination: found, identifier } = await open(id);
  const destination = { ...found, reason: checked || defaultReason(team, found.reference) };
  const { siteUrl } = destination;
  const action = 'trustedlogin';
  if (!takesPasses(identifier))
    return { ...destination, form: { action, endpoint: endpointOf(siteUrl, identifier), identifier } };
  const statement: PassStatement = {
    grant: grantHashOf(match.secretId),
    site: siteUrl,
    person: { id: String(visitor.id), name: cut(visitor.name, LIMITS.textLength) },
    reason: destination.reason,
    id,
    at: toUnixSeconds(connector.clock()),
  };
  return { ...destination, form: { action, pass: signPass(statement, identifier) } };
}

export interface Choice {
  match: Match;
  outcome: Destination | LoginFailure;
}

/**
 * Each page takes from both ends of the list, since junk under the same key may precede or follow the customer's
 * grant.
 */
function matchesOnPage(matches: Match[], page: number): Match[] {
  const half = SITES_A_PAGE / 2;
  return matches.filter(
    (_, position) => Math.floor(Math.min(position, matches.length - 1 - position) / half) === page,
  );
}

/**
 * Opens one page of these grants to see where they lead, with no login ticket. Throws if all fail and no other page
 * is worth trying.
 */
export async function previewGrants(
  connector: Connector,
  matches: Match[],
  visitor: Visitor,
  page = 0,
): Promise<Choice[]> {
  const shown = matchesOnPage(matches, page);
  const choices: Choice[] = [];
  const preview = async (match: Match): Promise<Choice> => {
    const opened = await openEnvelope(connector, match, visitor, TICKET.none);
    return { match, outcome: opened instanceof LoginFailure ? opened : opened.destination };
  };
  while (choices.length < shown.length) {
    const batch = await Promise.all(shown.slice(choices.length, choices.length + AT_ONCE).map(preview));
    choices.push(...batch);
    if (batch.every(({ outcome }) => outcome instanceof LoginFailure && outcome.kind === 'unreachable'))
      break;
  }
  const more = matches.length > SITES_A_PAGE && choices.length === shown.length;
  if (!more && choices.every(({ outcome }) => outcome instanceof LoginFailure))
    throw choices.at(-1)?.outcome ?? new LoginFailure('unknown');
  return choices;
}
