// The page on which an admin sees whether granting and logging in can work.

import { fingerprintOf, randomHex } from '@trustedlogin-node/crypto';
import { isLocalUrl, messageOf, PASS_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import { Badge, Card, Facts, isolated, Link } from '@trustedlogin-node/ui';
import type { ComponentChildren } from 'preact';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { RequestHead, Visit } from '../host.ts';
import { siteUserOf, speakingTo } from '../sessions/host-user.ts';
import { tokenHashOf } from '../sessions/sessions.ts';
import { callStore } from '../stores/document.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { otherOriginOf } from '../web/mistakes.ts';
import { page } from '../web/pages.tsx';
import { forAdmins } from './access.ts';

/** A smaller difference could come from the `Date` header's rounding and a slow answer. */
const DRIFT_SECONDS = 30;
const VERDICTS = { good: 'checkOk', warn: 'checkWarning', bad: 'checkFailed' } as const;
const SOCKETS = {
  guarded: ['good', 'checkSocketsGuarded'],
  byRoute: ['good', 'checkSocketsByRoute'],
  none: ['good', 'checkSocketsNone'],
  gated: ['warn', 'checkSocketsGated'],
  unknown: ['warn', 'checkSocketsUnknown'],
  unguarded: ['bad', 'checkSocketsUnguarded'],
} as const;

type Finding = [label: string, tone: keyof typeof VERDICTS, detail: ComponentChildren];

async function trySaas({ saas, clock, settings: { t } }: Context): Promise<Finding[]> {
  const unknown: Finding = [t('checkClock'), 'warn', t('checkUnknown')];
  const probed = await saas.probe().catch(messageOf);
  if (typeof probed === 'string')
    return [[t('checkSaas'), 'bad', t('checkError', { detail: probed })], unknown];
  const seconds = Math.round(Math.abs(probed.time - clock()) / SECOND_MS);
  const clockFinding: Finding =
    seconds > DRIFT_SECONDS
      ? [t('checkClock'), seconds * SECOND_MS < PASS_MS ? 'warn' : 'bad', t('checkClockOff', { seconds })]
      : [t('checkClock'), 'good', t('checkClockOk')];
  return [
    probed.accepted
      ? [t('checkSaas'), 'good', t('checkSaasOk')]
      : [t('checkSaas'), 'warn', t('checkSaasUnsure')],
    Number.isNaN(seconds) ? unknown : clockFinding,
  ];
}

async function tryVendor({
  vendor,
  settings: { t, vendorName: name, keyFingerprint },
}: Context): Promise<Finding[]> {
  const key = await vendor.fetchKey().catch(messageOf);
  if (typeof key === 'string')
    return [
      [name, 'bad', t('checkError', { detail: key })],
      [t('checkKey'), 'warn', t('checkUnknown')],
    ];
  const fingerprint = fingerprintOf(key.publicKey);
  return [
    [name, 'good', t(key.takesNotices ? 'checkVendorOk' : 'checkVendorOld')],
    vendor.isExpected(key)
      ? [t('checkKey'), 'good', keyFingerprint ? t('checkKeyPinned', { fingerprint }) : isolated(fingerprint)]
      : [t('checkKey'), 'bad', t('checkKeyOther', { fingerprint })],
  ];
}

async function tryStore({ store, ledger, log, settings: { t, namespace } }: Context): Promise<Finding> {
  const name = `${namespace}:check`;
  try {
    await ledger.read();
    await callStore(async () => store.swap(name, (await store.get(name)) ?? undefined, randomHex(4)));
    await callStore(() => store.append(name, '{}', 1));
    return [t('checkStore'), 'good', t('checkStoreOk')];
  } catch (error) {
    // The cause stays off the page, since a host's own store may put its address or user in an error.
    log.error(`The store failed its check. ${messageOf(error)}`);
    return [t('checkStore'), 'bad', t('site_error')];
  }
}

function judgeAddress(settings: Settings, request: RequestHead): Finding {
  const { t, siteUrl: address } = settings;
  const seen = otherOriginOf(settings, request);
  if (seen) return [t('checkAddress'), 'warn', t('checkAddressOther', { address, seen })];
  return isLocalUrl(address)
    ? [t('checkAddress'), 'warn', t('localAddress', { address })]
    : [t('checkAddress'), 'good', isolated(address)];
}

function judgeCredentials({ credentials: { declared, hostSignsIn }, settings: { t } }: Context): Finding {
  const label = t('checkCredentials');
  if (!declared) return [label, 'warn', t(hostSignsIn ? 'checkCredentialsGuessed' : 'checkCredentialsNone')];
  const names = [...declared.cookies, ...declared.headers];
  return [label, 'good', names.length > 0 ? t('checkCredentialsOk', { names }) : t('checkCredentialsEmpty')];
}

function judgeConnections({ t }: Settings, visit: Visit): Finding[] {
  const cuts = visit.cuts?.();
  const [tone, text] = SOCKETS[cuts?.sockets ?? 'unknown'];
  return [
    cuts
      ? [t('checkStreams'), 'good', t('checkStreamsOk')]
      : [t('checkStreams'), 'warn', t('checkStreamsNo')],
    [t('checkSockets'), tone, t(text)],
  ];
}

async function checkPage({ context, request, visit }: Exchange): Promise<Response> {
  const { settings } = context;
  const { t } = settings;
  const [saas, vendor, store] = await Promise.all([trySaas(context), tryVendor(context), tryStore(context)]);
  const findings = [
    ...vendor,
    ...saas,
    store,
    judgeAddress(settings, request),
    judgeCredentials(context),
    ...judgeConnections(settings, visit),
  ];
  const content = (
    <Card>
      <h1>{t('check')}</h1>
      <Facts
        items={findings.map(([label, tone, detail]) => [
          label,
          <>
            <Badge tone={tone}>{t(VERDICTS[tone])}</Badge> {detail}
          </>,
        ])}
      />
      <Link to="" button="plain">
        {t('title')}
      </Link>
    </Card>
  );
  return page(settings, { title: t('check'), content });
}

const guarded = forAdmins(checkPage, { despiteStore: true });

/** This page must open even if the store has never worked. Then `currentUser` alone decides, unless support's cookie is there. */
export const showCheck: Route = (exchange) =>
  guarded(exchange).catch(async (error) => {
    const isAdmin =
      !tokenHashOf(exchange.context.settings, exchange.request) &&
      (await siteUserOf(exchange.visit))?.canGrant;
    return isAdmin ? checkPage({ ...exchange, context: await speakingTo(exchange) }) : Promise.reject(error);
  });
