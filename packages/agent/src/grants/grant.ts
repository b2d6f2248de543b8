import { setTimeout as sleep } from 'node:timers/promises';
import { isFinalRefusal, RemoteError } from '@trustedlogin-node/protocol';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import { asUserId, type SiteUser } from '../host.ts';
import { type Grant, grantById, infoOf, isFromHere, liveGrant } from '../ledger/ledger.ts';
import { readSalted } from '../ledger/open.ts';
import { siteKeyOf } from '../ledger/site-key.ts';
import { cleanUpBriefly } from './clean-up.ts';
import { type Choices, draftGrant, hashOfChoices } from './draft.ts';
import { expiryAfter } from './durations.ts';
import { end, endExpired } from './end.ts';
import { asAgentError, post } from './post.ts';
import { notifyVendor } from './webhooks.ts';

const POLL_MS = 50;

/** Whether the SaaS is sure not to have stored the grant. */
const hadNoEffect = (error: unknown): boolean =>
  isFinalRefusal(error) || (error instanceof RemoteError && error.code === 'unreachable');

/**
 * Records the grant as pending before anything else hears of it, so that a crash leaves a trace to clean
 * up. False if another click got there first. One that never finishes is given up on.
 */
async function reserve(context: Context, grant: Grant): Promise<boolean> {
  const { settings, ledger, clock } = context;
  const patienceMs = settings.timeoutMs + 2000;
  for (let waitedMs = 0; ; waitedMs += POLL_MS) {
    const outcome = await ledger.update(({ grants }) => {
      const other = grants.find(
        (each) => isFromHere(context, each) && ['active', 'pending'].includes(each.state),
      );
      if (other?.state === 'active') return 'taken';
      if (other && Math.max(waitedMs, clock() - other.createdAt) < patienceMs) return 'wait';
      if (other) end(context, other, 'abandoned');
      grants.unshift(grant);
      return 'reserved';
    });
    if (outcome !== 'wait') return outcome === 'reserved';
    await sleep(POLL_MS);
  }
}

async function abandon(context: Context, grant: Grant, owed: Grant['owed']): Promise<void> {
  await context.ledger.update((ledger) => {
    const others = ledger.grants.filter(({ id }) => id !== grant.id);
    const abandoned = { ...grant };
    end(context, abandoned, 'abandoned');
    ledger.grants = owed.saas || owed.user ? [{ ...abandoned, owed }, ...others] : others;
  });
  await cleanUpBriefly(context);
}

/** A double click succeeds. A request with other choices fails, or its admin would think that those applied. */
async function requireSameChoices(context: Context, choices: Choices): Promise<void> {
  const ledger = await context.ledger.read();
  const live = liveGrant(context, ledger);
  const asked = expiryAfter(choices.duration, context.clock()) ?? Number.POSITIVE_INFINITY;
  const same = live?.choicesHash === hashOfChoices(siteKeyOf(context.settings, ledger), choices);
  if (!same || (live.expiresAt ?? asked) > asked)
    throw new AgentError('already_granted', 'Access had been granted already, with other choices.');
}

/** Grants access, unless it is granted already. A failure leaves no access behind. */
export async function grantAccess(context: Context, admin: SiteUser, choices: Choices): Promise<void> {
  const { settings, ledger } = context;
  await endExpired(context);
  const current = await readSalted(ledger);
  if (liveGrant(context, current)) return requireSameChoices(context, choices);

  const siteKey = siteKeyOf(settings, current);
  const { grant, posted } = await draftGrant(context, siteKey, admin, choices);
  if (!(await reserve(context, grant))) return requireSameChoices(context, choices);

  let userMayExist = false;
  try {
    const { webhookUrl } = await post(context, posted, grant.expiresAt);
    if (webhookUrl) grant.webhookUrl = siteKey.encrypt(grant.id, webhookUrl);
    const { users } = settings;
    if (users) {
      userMayExist = true;
      const account = { ...infoOf(grant), name: settings.displayName };
      grant.userId = asUserId(await callHook('users.create', () => users.create(account)));
    }
    await ledger.update((latest) => {
      const reserved = grantById(latest, grant.id);
      if (reserved?.state !== 'pending') throw new Error('The grant took too long and was given up.');
      Object.assign(reserved, grant, { state: 'active' });
    });
  } catch (error) {
    await abandon(context, grant, { saas: !hadNoEffect(error), user: userMayExist });
    throw asAgentError(error);
  }

  const { message, diagnostics } = choices;
  context.events.emit('access_created', { grant: infoOf(grant), by: admin.name, message, diagnostics });
  notifyVendor(context, current, grant, {
    action: 'created',
    ref: grant.reference,
    access_key: posted.accessKey,
    debug_data: diagnostics,
    ticket: message ? { message } : undefined,
  });
}
