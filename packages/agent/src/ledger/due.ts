import { MINUTE_MS } from '@trustedlogin-node/protocol';
import type { Grant, Ledger } from './ledger.ts';

/** Longer than any grant can take to be accepted. */
export const PENDING_MS = MINUTE_MS;

function timesOf({ state, createdAt, expiresAt, requests, owed, erasing }: Grant): (number | null)[] {
  if (state === 'pending') return [createdAt + PENDING_MS];
  if (state === 'active') return [expiresAt, ...requests.map(({ until }) => until)];
  return owed.saas || owed.user || erasing || state === 'abandoned' ? [0] : [];
}

/** When a sweep will next have something to do, if ever. */
export function dueOf({ grants, erased = [] }: Ledger): number | undefined {
  const times = [...grants.flatMap(timesOf), ...erased.map(({ until }) => until)].filter(
    (time) => time !== null,
  );
  return times.length > 0 ? Math.min(...times) : undefined;
}
