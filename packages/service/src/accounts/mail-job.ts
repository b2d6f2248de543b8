import type { Queries } from '@trustedlogin-node/database';
import { HOUR_MS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import type { MailOrder } from '../mail/queue.ts';
import { MAIL_CONTEXT, queueMail } from '../mail/queue.ts';
import { checkSmtp, MailError, sendBySmtp } from '../mail/smtp.ts';
import { charge } from '../rate-limit.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { CLAIM_MS, claimTries } from '../upkeep/claim.ts';
import type { Job } from '../upkeep/jobs.ts';
import { insertLink } from '../users/links.ts';
import { actAs, NO_USER } from '../users/rights.ts';
import { findUserRow, userOf } from '../users/users.ts';
import type { Site } from '../web/site.ts';
import { mayUsePassword } from './sessions.ts';

/** The waits after each failure. They add up to less than the day that a link lasts. */
const RETRY_MS = [2, 10, 30, 120, 600, 1800, 7200, 28_800].map((seconds) => seconds * SECOND_MS);
const RENEW_CLAIM_MS = CLAIM_MS / 6;

const TO_ONE_ADDRESS = { name: 'mails to an address', max: 3, windowMs: HOUR_MS };

type Row = Selectable<ServiceTables['mails']>;

const finish = (tx: Queries<ServiceTables>, { id }: Row) =>
  tx.deleteFrom('mails').where('id', '=', id).execute();

/** The account is looked up here, in the background, so that neither the page nor its timing shows whether it exists. */
async function answerRequest(
  site: Site,
  row: Row,
  { to, wants }: MailOrder & { kind: 'request' },
): Promise<void> {
  const { service } = site;
  const ssoRequired = await site.sso?.isRequired();
  await actAs(service, NO_USER, async (tx) => {
    await finish(tx, row);
    const found = await findUserRow(tx, to);
    const user = found && userOf(found);
    const mayReset = user && !user.disabled && mayUsePassword(site, user, ssoRequired);
    if ((wants === 'forgotten' && !mayReset) || (await charge(service, tx, TO_ONE_ADDRESS, to))) return;
    if (wants === 'registration' && user)
      return queueMail(service, tx, { kind: 'registered', to, url: `${service.settings.publicUrl}/sign-in` });
    const url = await insertLink(service, tx, {
      purpose: wants === 'forgotten' ? 'reset' : 'invitation',
      email: to,
      terms: {},
    });
    await queueMail(service, tx, { kind: wants, to, url });
  });
}

/** A slow server may take longer than a claim lasts, and another instance would then send the message too. */
async function keepingClaim(
  { service: { db, clock } }: Site,
  { id }: Row,
  work: Promise<void>,
): Promise<void> {
  let renewal: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    const dueAt = clock() + CLAIM_MS;
    // A failed renewal does no harm: the next one comes before the claim ends.
    renewal = db
      .write((tx) => tx.updateTable('mails').set({ dueAt }).where('id', '=', id).execute())
      .catch(() => {});
  }, RENEW_CLAIM_MS);
  try {
    await work;
  } finally {
    clearInterval(timer);
    await renewal;
  }
}

async function carryOut(site: Site, row: Row): Promise<void> {
  const { db, masterKey, settings, clock, log, warnings } = site.service;
  const order = JSON.parse(masterKey.decrypt(MAIL_CONTEXT, row.order)) as MailOrder;
  if (order.kind === 'request') return answerRequest(site, row, order);
  try {
    await keepingClaim(site, row, sendBySmtp(settings, site.title, order));
    warnings.set('mail', undefined);
  } catch (error) {
    const waitMs = error instanceof MailError && error.permanent ? undefined : RETRY_MS[row.tries - 1];
    const dueAt = waitMs && clock() + waitMs;
    log.warn(
      { kind: order.kind, tries: row.tries, reason: messageOf(error) },
      waitMs ? 'an email will be retried' : 'an email was given up',
    );
    if (dueAt) {
      await db.write((tx) => tx.updateTable('mails').set({ dueAt }).where('id', '=', row.id).execute());
      return;
    }
  }
  await db.write((tx) => finish(tx, row));
}

/** One at a time: Microsoft 365 allows an account three connections, which both services and all instances share. */
async function sendDueMail(site: Site): Promise<boolean> {
  const [row] = await claimTries(site.service, 'mails', 1);
  if (row) await carryOut(site, row);
  return row !== undefined;
}

export function mailJobs(site: Site): Job[] {
  const { settings, warnings } = site.service;
  if (!settings.smtpUrl) return [];
  let tried: Promise<void> | undefined;
  const run = async () => {
    // Checked once at the start, so that a wrong TL_SMTP_URL is reported before anyone waits for a message.
    tried ??= checkSmtp(settings).catch((error) =>
      warnings.set('mail', `${messageOf(error)} Email may not arrive.`),
    );
    await tried;
    return sendDueMail(site);
  };
  return [{ name: 'email', everyMs: SECOND_MS / 2, run }];
}
